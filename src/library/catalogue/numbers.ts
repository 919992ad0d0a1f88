import { primitiveType, type BuiltInType, type Refinement } from './built-in-type';

const numberType = (predicate: (value: number) => boolean): BuiltInType<Refinement<number>> =>
  primitiveType((value) => typeof value === 'number' && predicate(value));

const integerRangeType = (min: number, max: number): BuiltInType<Refinement<number>> =>
  numberType((value) => Number.isInteger(value) && value >= min && value <= max);

/** A whole number. */
export const integer = numberType(Number.isInteger);
/** A whole number that a double holds exactly. */
export const safeInteger = numberType(Number.isSafeInteger);
/** A whole number from 0 up. */
export const uint = integerRangeType(0, Infinity);
/** A whole number from 1 up. */
export const positiveInteger = integerRangeType(1, Infinity);
/** A finite number that is not whole. */
export const float = numberType((value) => Number.isFinite(value) && !Number.isInteger(value));
/** `Infinity` or `-Infinity`. */
export const infinite = numberType((value) => Math.abs(value) === Infinity);
/** A number above 0, `Infinity` included. */
export const positive = numberType((value) => value > 0);
/** A number below 0, `-Infinity` included. */
export const negative = numberType((value) => value < 0);
/** A number from 0 up, `-0` and `Infinity` included. */
export const nonNegative = numberType((value) => value >= 0);
/** `0` or `-0`. */
export const zero = primitiveType<0>((value) => value === 0);
/** An odd whole number, such as -3. */
export const odd = numberType((value) => Math.abs(value % 2) === 1);
/** An even whole number. */
export const even = numberType((value) => value % 2 === 0);
/** `0` or `1`. */
export const bit = primitiveType<0 | 1>((value) => value === 0 || value === 1);
/** A number from 0 to 1. */
export const unit = numberType((value) => value >= 0 && value <= 1);
/** A whole number from 0 to 65535. */
export const port = integerRangeType(0, 65535);
/** A whole number from 0 to 1023. */
export const systemPort = integerRangeType(0, 1023);
/** A whole number from 1024 to 65535. */
export const userPort = integerRangeType(1024, 65535);
