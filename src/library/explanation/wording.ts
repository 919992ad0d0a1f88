// From the fixed words of a call, and the values that it caught, to the text of its explanation.
import type { Formatter } from '../failure/preview';
import type { EqualityMode } from '../node-assert/difference';
import type { ComparedPair } from './describe-difference';
import { readDataProperty } from './data-property';

/** What the rewrite knows of a call. A number is the index of a caught value. */
export interface Wording {
  readonly callee: string;
  readonly heading: string;
  /** The text of the two arguments, if they are compared. */
  readonly names: string[];
  /** All of a line but its value, and the path to that. */
  readonly rows: [label: string, slot: number, ...keys: (string | number)[]][];
  /** The operands of each `===` and `==`. */
  readonly pairs: [left: string, right: string, leftSlot: number, rightSlot: number][];
}

export const FALSY_MESSAGE = 'The expression evaluated to a falsy value:';

/** `unset` stands for a part that was not evaluated. */
export function formatRows(
  { rows }: Wording,
  captured: unknown[],
  unset: unknown,
  format: Formatter,
): string[] {
  return rows.flatMap(([label, slot, ...keys]) => {
    let value = captured[slot];
    for (const key of keys) {
      if (value !== unset)
        value = readDataProperty(value, typeof key === 'number' ? captured[key] : key, unset);
    }
    return value === unset ? [] : [label + format(value)];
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

/** A path can follow a name or a call, but would read badly after a literal or a sum. */
const rootName = (text: string | undefined, otherwise: string): string =>
  text && /^[\p{L}_$][^\s]{0,40}$/u.test(text) ? text : otherwise;

/** The pairs of values that had to be equal: a comparison's arguments, and the operands of each `===` that ran. */
export function findComparedPairs(
  { names, pairs }: Wording,
  args: unknown[],
  captured: unknown[],
  unset: unknown,
  operator: string,
): ComparedPair[] {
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
    },
  ];
}
