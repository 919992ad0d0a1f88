// How `lessThan`, `inRange` and the like compare a value with a bound. The bound decides the kind of
// value that can pass, and nothing is converted from one kind to another.
import * as catalogue from '.';
import { requireArgument } from '../failure/arguments';
import type { ParameterisedCheck } from './parameters';

type BoundKind = 'number' | 'bigint' | 'date';

/** What `<` can compare: a number, a bigint or the time of a date. */
type Comparable = number | bigint;

/** Anything that is not a bigint or a date must be a number. */
export function getBoundKind(bound: unknown): BoundKind {
  if (typeof bound === 'object' && catalogue.date.check(bound)) return 'date';
  return typeof bound === 'bigint' ? 'bigint' : 'number';
}

/** This calls the value's own method, as `validDate` does, so that it works on a proxy of a date. */
function readTime(value: unknown): number {
  try {
    const time = catalogue.date.check(value) && (value as Date).getTime();
    return typeof time === 'number' ? time : NaN;
  } catch {
    return NaN;
  }
}

/** Returns `NaN` for a value of another kind, because every comparison with `NaN` is false. */
function toComparable(value: unknown, kind: BoundKind): Comparable {
  if (kind === 'number') return typeof value === 'number' ? value : NaN;
  if (kind === 'bigint') return typeof value === 'bigint' ? value : NaN;
  return readTime(value);
}

/** A spec keeps a copy of a date, because the program may change the original. */
export const copyBound = (bound: unknown): unknown =>
  getBoundKind(bound) === 'date' ? new Date(readTime(bound)) : bound;

export const formatBound = (bound: unknown): string =>
  getBoundKind(bound) === 'date' ? new Date(readTime(bound)).toJSON() : String(bound);

/** `words` describe the comparison in a message, as in `number less than 3`. */
export const createComparison = (
  words: string,
  compare: (value: Comparable, bound: Comparable) => boolean,
): ParameterisedCheck => ({
  arity: 1,
  check(value: unknown, bound: unknown): boolean {
    const kind = getBoundKind(bound);
    const limit = toComparable(bound, kind);
    requireArgument(limit === limit, 'bound', 'a number, a bigint or a valid date');
    return compare(toComparable(value, kind), limit);
  },
  expected: (bound: unknown): string => `${getBoundKind(bound)} ${words} ${formatBound(bound)}`,
});

/** Throws unless both are bounds of one kind, and the range is not empty. */
export function requireRange(min: unknown, max: unknown): void {
  const kind = getBoundKind(min);
  const from = toComparable(min, kind);
  const what = kind === 'date' ? 'a valid date' : `a ${kind}`;
  requireArgument(from === from, 'min', what);
  requireArgument(toComparable(max, kind) >= from, 'max', `${what}, and no less than "min"`);
}

/** An empty range is allowed here, because a program may compute one, as for an empty list. */
function isInAnyRange(value: unknown, min: unknown, max: unknown): boolean {
  const kind = getBoundKind(min);
  const from = toComparable(min, kind);
  const to = toComparable(max, kind);
  if (from !== from || to !== to) requireRange(min, max);
  const position = toComparable(value, kind);
  return position >= from && position <= to;
}

/** A range of numbers has its own code, which stays fast in a program that also has other ranges. */
export const isInRange = (value: unknown, min: unknown, max: unknown): boolean =>
  typeof min === 'number' && typeof max === 'number' && min <= max
    ? typeof value === 'number' && value >= min && value <= max
    : isInAnyRange(value, min, max);
