// The types for `null`, `undefined` and other primitive values.
import { primitiveType, type Refinement } from './built-in-type';
import { isReference } from '../language/values';

/** `undefined`. */
const undefined_ = primitiveType<undefined>((value) => value === undefined);
export { undefined_ as undefined };
/** `null`. */
const null_ = primitiveType<null>((value) => value === null);
export { null_ as null };
/** `null` or `undefined`. */
export const nullish = primitiveType<null | undefined>(
  (value) => value === null || value === undefined,
);
/** Any value except `undefined`. */
export const defined = primitiveType<NonNullable<unknown> | null>((value) => value !== undefined);
/** A bigint. */
export const bigint = primitiveType<bigint>((value) => typeof value === 'bigint');
/** Any value except an object or a function. A boxed value, such as `new String()`, is an object. */
export const primitive = primitiveType<
  string | number | bigint | boolean | symbol | null | undefined
>((value) => !isReference(value));
/** A string, a number or a symbol. */
export const propertyKey = primitiveType<PropertyKey>(
  (value) => typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol',
);
/** `NaN`. */
export const nan = primitiveType<Refinement<number>>(Number.isNaN);
