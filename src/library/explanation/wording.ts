// From the fixed words of a call, and the values that it caught, to the text of its explanation.
import type { Formatter } from '../failure/preview';
import type { EqualityMode } from '../node-assert/difference';
import type { Compared } from './contrast';
import { read } from './data';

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

export const FALSY = 'The expression evaluated to a falsy value:';

/** `unset` stands for a part that was not evaluated. */
export function rowsOf(
  { rows }: Wording,
  caught: unknown[],
  unset: unknown,
  show: Formatter,
): string[] {
  return rows.flatMap(([label, slot, ...keys]) => {
    let value = caught[slot];
    for (const key of keys) {
      if (value !== unset) value = read(value, typeof key === 'number' ? caught[key] : key, unset);
    }
    return value === unset ? [] : [label + show(value)];
  });
}

/** The operators of Node's errors that ask for equality. */
const RULES: Record<string, EqualityMode | undefined> = {
  '==': undefined,
  strictEqual: undefined,
  deepEqual: 'loose',
  deepStrictEqual: 'strict',
  partialDeepStrictEqual: 'partial',
};

/** A path can follow a name or a call, but would read badly after a literal or a sum. */
const nameOf = (text: string | undefined, otherwise: string): string =>
  text && /^[\p{L}_$][^\s]{0,40}$/u.test(text) ? text : otherwise;

/** The pairs of values that had to be equal: a comparison's arguments, and the operands of each `===` that ran. */
export function comparedIn(
  { names, pairs }: Wording,
  args: unknown[],
  caught: unknown[],
  unset: unknown,
  operator: string,
): Compared[] {
  const operands = pairs
    .map(([left, right, a, b]): Compared => ({
      names: [nameOf(left, 'left'), nameOf(right, 'right')],
      values: [caught[a], caught[b]],
    }))
    .filter(({ values }) => !values.includes(unset));
  if (names.length === 0 || !Object.hasOwn(RULES, operator)) return operands;
  return [
    ...operands,
    {
      names: [nameOf(names[0], 'actual'), nameOf(names[1], 'expected')],
      values: [args[0], args[1]],
      rule: RULES[operator],
    },
  ];
}
