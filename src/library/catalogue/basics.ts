import { rule, type Some } from './built-in-type';
import { isReference } from '../language/realm';

/** `undefined`. */
const undefined_ = rule<undefined>((value) => value === undefined);
export { undefined_ as undefined };
/** `null`. */
const null_ = rule<null>((value) => value === null);
export { null_ as null };
/** `null` or `undefined`. */
export const nullish = rule<null | undefined>((value) => value === null || value === undefined);
/** Anything but `undefined`. */
export const defined = rule<NonNullable<unknown> | null>((value) => value !== undefined);
/** A bigint. */
export const bigint = rule<bigint>((value) => typeof value === 'bigint');
/** Anything but an object or a function; boxed values are objects. */
export const primitive = rule<string | number | bigint | boolean | symbol | null | undefined>(
  (value) => !isReference(value),
);
/** A string, a number or a symbol. */
export const propertyKey = rule<PropertyKey>(
  (value) => typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol',
);
/** `NaN`. */
export const nan = rule<Some<number>>(Number.isNaN);
