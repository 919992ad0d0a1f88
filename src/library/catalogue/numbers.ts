import { primitiveType, type BuiltInType, type Refinement } from './built-in-type';

const numberThat = (holds: (value: number) => boolean): BuiltInType<Refinement<number>> =>
  primitiveType((value) => typeof value === 'number' && holds(value));

const integerIn = (min: number, max: number): BuiltInType<Refinement<number>> =>
  numberThat((value) => Number.isInteger(value) && value >= min && value <= max);

/** A whole number. */
export const integer = numberThat(Number.isInteger);
/** A whole number that a double holds exactly. */
export const safeInteger = numberThat(Number.isSafeInteger);
/** A whole number from 0 up. */
export const uint = integerIn(0, Infinity);
/** A whole number from 1 up. */
export const positiveInteger = integerIn(1, Infinity);
/** A finite number that is not whole. */
export const float = numberThat((value) => Number.isFinite(value) && !Number.isInteger(value));
/** `Infinity` or `-Infinity`. */
export const infinite = numberThat((value) => Math.abs(value) === Infinity);
/** A number above 0, `Infinity` included. */
export const positive = numberThat((value) => value > 0);
/** A number below 0, `-Infinity` included. */
export const negative = numberThat((value) => value < 0);
/** A number from 0 up, `-0` and `Infinity` included. */
export const nonNegative = numberThat((value) => value >= 0);
/** `0` or `-0`. */
export const zero = primitiveType<0>((value) => value === 0);
/** An odd whole number, such as -3. */
export const odd = numberThat((value) => Math.abs(value % 2) === 1);
/** An even whole number. */
export const even = numberThat((value) => value % 2 === 0);
/** `0` or `1`. */
export const bit = primitiveType<0 | 1>((value) => value === 0 || value === 1);
/** A number from 0 to 1. */
export const unit = numberThat((value) => value >= 0 && value <= 1);
/** A whole number from 0 to 65535. */
export const port = integerIn(0, 65535);
/** A whole number from 0 to 1023. */
export const systemPort = integerIn(0, 1023);
/** A whole number from 1024 to 65535. */
export const userPort = integerIn(1024, 65535);
