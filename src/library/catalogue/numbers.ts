// The types for numbers.
import { primitiveType, type BuiltInType, type Refinement } from './built-in-type';

const numberType = (predicate: (value: number) => boolean): BuiltInType<Refinement<number>> =>
  primitiveType((value) => typeof value === 'number' && predicate(value));

const integerRangeType = (min: number, max: number): BuiltInType<Refinement<number>> =>
  numberType((value) => Number.isInteger(value) && value >= min && value <= max);

/** An integer. */
export const integer = numberType(Number.isInteger);
/** An integer that a number can hold exactly, as `Number.isSafeInteger` defines it. */
export const safeInteger = numberType(Number.isSafeInteger);
/** An integer that is 0 or greater. */
export const uint = integerRangeType(0, Infinity);
/** An integer that is 1 or greater. */
export const positiveInteger = integerRangeType(1, Infinity);
/** A finite number that is not an integer. */
export const float = numberType((value) => Number.isFinite(value) && !Number.isInteger(value));
/** `Infinity` or `-Infinity`. */
export const infinite = numberType((value) => Math.abs(value) === Infinity);
/** A number greater than 0, including `Infinity`. */
export const positive = numberType((value) => value > 0);
/** A number less than 0, including `-Infinity`. */
export const negative = numberType((value) => value < 0);
/** A number that is 0 or greater, including `-0` and `Infinity`. */
export const nonNegative = numberType((value) => value >= 0);
/** `0` or `-0`. */
export const zero = primitiveType<0>((value) => value === 0);
/** An odd integer, such as -3. */
export const odd = numberType((value) => Math.abs(value % 2) === 1);
/** An even integer. */
export const even = numberType((value) => value % 2 === 0);
/** `0` or `1`. */
export const bit = primitiveType<0 | 1>((value) => value === 0 || value === 1);
/** A number from 0 to 1, including both. */
export const unit = numberType((value) => value >= 0 && value <= 1);
/** An integer from 0 to 65535. */
export const port = integerRangeType(0, 65535);
/** An integer from 0 to 1023. */
export const systemPort = integerRangeType(0, 1023);
/** An integer from 1024 to 65535. */
export const userPort = integerRangeType(1024, 65535);
