// Combines the fixed text of a call with its captured values, to give the rows of its explanation.
import type { Formatter } from '../failure/preview';
import { isObject } from '../language/values';
import type { EqualityMode } from '../node-assert/difference';
import type { ComparedPair } from './describe-difference';
import { countItems } from './contents';
import { readDataProperty } from './data-property';

/** What the rewrite knows of a call. A number is the index of a captured value. */
export interface CallDescription {
  readonly callee: string;
  readonly heading: string;
  /** The text of the two arguments, if they are compared. */
  readonly names: string[];
  /** Each row's text up to the value, and the path to that value. */
  readonly rows: [label: string, slot: number, ...keys: (string | number)[]][];
  /**
   * For each row that is only the object of another part, the key of that part. The list is missing
   * in programs that `explain` rewrote at commit a80be90 of version 0.1.0.
   */
  readonly memberKeys?: (string | null)[];
  /** The operands of each `===` and `==`. */
  readonly pairs: [left: string, right: string, leftSlot: number, rightSlot: number][];
}

/**
 * Whether an object's preview is cut before it reaches the key that was read, as that of a
 * framework's context is. The preview of a collection still helps, since it starts with the size.
 */
function isCutBefore(key: string, value: unknown, text: string): boolean {
  if (!isObject(value) || countItems(value) !== undefined || !/…(?: \})?$/.test(text)) return false;
  return !(
    Object.hasOwn(value, key) && [` ${key}: `, ` '${key}': `].some((each) => text.includes(each))
  );
}

/** `unset` stands for a part that was not evaluated. */
export function formatRows(
  { rows, memberKeys }: CallDescription,
  captured: unknown[],
  unset: unknown,
  format: Formatter,
): string[] {
  return rows.flatMap(([label, slot, ...keys], index) => {
    let value = captured[slot];
    for (const key of keys) {
      if (value !== unset)
        value = readDataProperty(value, typeof key === 'number' ? captured[key] : key, unset);
    }
    if (value === unset) return [];
    const text = format(value);
    const memberKey = memberKeys?.[index];
    return typeof memberKey === 'string' && isCutBefore(memberKey, value, text)
      ? []
      : [label + text];
  });
}

/** The operators of Node's errors that ask for equality. */
const EQUALITY_MODES: Record<string, EqualityMode | undefined> = {
  '==': undefined,
  strictEqual: undefined,
  deepEqual: 'loose',
  deepStrictEqual: 'strict',
  partialDeepStrictEqual: 'partial',
};

const MOST_DIFF_LINES = 20;
const LONGEST_DIFF_LINE = 80;

/** Whether the message holds a diff of Node's that is short enough to take in at a glance. */
function hasShortDiff(message: string): boolean {
  // On a terminal, Node colours the diff.
  const lines = message.replace(/\p{Cc}\[\d+m/gu, '').split(/\n/);
  const start = lines.findIndex((line) => line.startsWith('+ actual - expected'));
  const diff = start === -1 ? [] : lines.slice(start + 1);
  return (
    diff.some((line) => /^[+-] /.test(line)) &&
    diff.length <= MOST_DIFF_LINES &&
    diff.every((line) => line.length <= LONGEST_DIFF_LINE)
  );
}

/** A path such as `.x[1]` reads well after a name or a call, but not after a literal or a sum. */
const rootName = (text: string | undefined, otherwise: string): string =>
  text && /^[\p{L}_$][^\s]{0,40}$/u.test(text) ? text : otherwise;

/**
 * The pairs of values that had to be equal: a comparison's arguments, and the operands of each
 * `===` that ran.
 */
export function findComparedPairs(
  { names, pairs }: CallDescription,
  args: unknown[],
  captured: unknown[],
  unset: unknown,
  error: Error,
): ComparedPair[] {
  const operator = String((error as { operator?: unknown }).operator);
  const operands = pairs
    .map(([left, right, a, b]): ComparedPair => ({
      names: [rootName(left, 'left'), rootName(right, 'right')],
      values: [captured[a], captured[b]],
    }))
    .filter(({ values }) => !values.includes(unset));
  if (names.length === 0 || !Object.hasOwn(EQUALITY_MODES, operator)) return operands;
  return [
    ...operands,
    {
      names: [rootName(names[0], 'actual'), rootName(names[1], 'expected')],
      values: [args[0], args[1]],
      mode: EQUALITY_MODES[operator],
      isInDiff: hasShortDiff(error.message),
    },
  ];
}
