// Describes a value for an error message, such as `string of length 6`.
import type { Constructor } from '../language/realm';
import { isFunction, isObject, type AnyRecord } from '../language/values';

/** Stands for a property whose getter or proxy trap threw. */
export const UNREADABLE = Symbol();

export function safeRead(holder: unknown, key: PropertyKey): unknown {
  try {
    return (holder as AnyRecord)[key];
  } catch {
    return UNREADABLE;
  }
}

// Printing a huge bigint is slow, and one that large is likely to be a secret key.
const MAX_PRINTED_BIGINT = 2 ** 64;

function describeObject(value: AnyRecord): string {
  try {
    if (Array.isArray(value)) return `array of length ${Number(value.length)}`;
    const owner = (Object.getPrototypeOf(value) as Constructor | null)?.constructor;
    const name: unknown = isFunction(owner) && owner.name;
    if (typeof name === 'string' && name !== '' && name !== 'Object') return `instance of ${name}`;
  } catch {
    // A proxy whose traps throw is still an object.
  }
  return 'object';
}

/** Says what a value is but leaves out its contents, which may be secret. It never throws. */
export function describe(value: unknown): string {
  if (value === UNREADABLE) return 'a value that cannot be read';
  if (isObject(value)) return describeObject(value);
  switch (typeof value) {
    case 'string':
      return `string of length ${value.length}`;
    case 'number':
      return Number.isNaN(value) ? 'NaN' : `number ${Object.is(value, -0) ? '-0' : value}`;
    case 'boolean':
      return `boolean ${value}`;
    case 'bigint':
      return value < MAX_PRINTED_BIGINT && value > -MAX_PRINTED_BIGINT
        ? `bigint ${value}`
        : 'bigint';
    default:
      return value === null ? 'null' : typeof value;
  }
}
