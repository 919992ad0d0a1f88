// What a check with a parameter is, and the rules for parameters, which specs share.
import * as catalogue from '.';
import type { Fault } from '../failure/fault';
import { requireArgument } from '../failure/misuse';
import type { Members } from '../language/realm';

export interface Relation {
  /** How many parameters come between the value and the label. */
  readonly arity: 1 | 2;
  readonly check: (value: unknown, first: unknown, second?: unknown) => boolean;
  readonly expected: (first: unknown, second?: unknown) => string;
  /** What a failure says besides. */
  readonly about?: (first: unknown) => Partial<Fault>;
}

/** The values of an array, a set or an enum. */
export function listChoices(choices: unknown): unknown[] {
  if (Array.isArray(choices) || catalogue.set.check(choices))
    return [...(choices as Iterable<unknown>)];
  requireArgument(catalogue.plainObject.check(choices), 'choices', 'an array, a set or an enum');
  const members = choices as Members;
  // A numeric enum also maps each number back to its name, which is no value of it.
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === 'string' && typeof members[name] === 'number' && String(members[name]) === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

export function requireRange(min: unknown, max: unknown): void {
  requireArgument(catalogue.number.check(min), 'min', 'a number');
  requireArgument(
    typeof max === 'number' && max >= (min as number),
    'max',
    'a number, and no less than "min"',
  );
}

export const requireLength = (length: unknown, name: string): void =>
  requireArgument(catalogue.uint.check(length), name, 'a whole number from 0 up');
