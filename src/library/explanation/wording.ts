// From the fixed words of a call, and the values that it caught, to the text of its explanation.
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

export type Show = (value: unknown) => string;

export const FALSY = 'The expression evaluated to a falsy value:';

/** `unset` stands for a part that was not evaluated. */
export function rowsOf({ rows }: Wording, caught: unknown[], unset: unknown, show: Show): string[] {
  return rows.flatMap(([label, slot, ...keys]) => {
    let value = caught[slot];
    for (const key of keys) {
      if (value !== unset) value = read(value, typeof key === 'number' ? caught[key] : key, unset);
    }
    return value === unset ? [] : [label + show(value)];
  });
}
