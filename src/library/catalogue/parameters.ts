// The interface of a check that takes parameters, and the validation of those parameters. Specs use
// the same validation.
import * as catalogue from '.';
import type { Failure } from '../failure/message';
import { requireArgument } from '../failure/arguments';
import type { AnyRecord } from '../language/values';

export interface ParameterisedCheck {
  /** How many parameters come between the value and the label. */
  readonly arity: 1 | 2;
  readonly check: (value: unknown, first: unknown, second?: unknown) => boolean;
  /** Returns the text that a message shows for this check, such as `number from 1 to 5`. */
  readonly expected: (first: unknown, second?: unknown) => string;
  /** Returns more fields to add to a failure. */
  readonly failureDetails?: (first: unknown) => Partial<Failure>;
}

/** A numeric TypeScript enum also maps each number back to its name. Those keys are not members. */
function isEnumMember(members: AnyRecord, key: string): boolean {
  const name = members[key];
  return (
    typeof name !== 'string' || typeof members[name] !== 'number' || String(members[name]) !== key
  );
}

export function isOneOf(value: unknown, choices: unknown): boolean {
  if (Array.isArray(choices)) return choices.includes(value);
  if (catalogue.set.check(choices)) return (choices as Set<unknown>).has(value);
  // The reverse mappings of an enum matter only if the value is the name of a numeric member.
  const canUseAllValues =
    catalogue.plainObject.check(choices) &&
    (typeof value !== 'string' || typeof (choices as AnyRecord)[value] !== 'number');
  return (canUseAllValues ? Object.values(choices as AnyRecord) : listChoices(choices)).includes(
    value,
  );
}

/** Lists the values of an array, a set or an enum. */
export function listChoices(choices: unknown): unknown[] {
  if (Array.isArray(choices) || catalogue.set.check(choices))
    return [...(choices as Iterable<unknown>)];
  requireArgument(catalogue.plainObject.check(choices), 'choices', 'an array, a set or an enum');
  const members = choices as AnyRecord;
  return Object.keys(members)
    .filter((key) => isEnumMember(members, key))
    .map((key) => members[key]);
}

export const requireLength = (length: unknown, name: string): void =>
  requireArgument(catalogue.uint.check(length), name, 'a whole number from 0 up');
