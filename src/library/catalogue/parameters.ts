// What a check with a parameter is, and the rules for parameters, which specs share.
import * as catalogue from '.';
import type { Failure } from '../failure/message';
import { requireArgument } from '../failure/arguments';
import type { AnyRecord } from '../language/realm';

export interface ParameterisedCheck {
  /** How many parameters come between the value and the label. */
  readonly arity: 1 | 2;
  readonly check: (value: unknown, first: unknown, second?: unknown) => boolean;
  readonly expected: (first: unknown, second?: unknown) => string;
  /** What a failure says besides. */
  readonly failureDetails?: (first: unknown) => Partial<Failure>;
}

/** A numeric enum also maps each number back to its name, which is no value of it. */
function isEnumMember(members: AnyRecord, key: string): boolean {
  const name = members[key];
  return (
    typeof name !== 'string' || typeof members[name] !== 'number' || String(members[name]) !== key
  );
}

export function isOneOf(value: unknown, choices: unknown): boolean {
  if (Array.isArray(choices)) return choices.includes(value);
  if (catalogue.set.check(choices)) return (choices as Set<unknown>).has(value);
  // Only the name of a member can be in an enum and be no value of it.
  const canUseAllValues =
    catalogue.plainObject.check(choices) &&
    (typeof value !== 'string' || typeof (choices as AnyRecord)[value] !== 'number');
  return (canUseAllValues ? Object.values(choices as AnyRecord) : listChoices(choices)).includes(
    value,
  );
}

/** The values of an array, a set or an enum. */
export function listChoices(choices: unknown): unknown[] {
  if (Array.isArray(choices) || catalogue.set.check(choices))
    return [...(choices as Iterable<unknown>)];
  requireArgument(catalogue.plainObject.check(choices), 'choices', 'an array, a set or an enum');
  const members = choices as AnyRecord;
  return Object.keys(members)
    .filter((key) => isEnumMember(members, key))
    .map((key) => members[key]);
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
