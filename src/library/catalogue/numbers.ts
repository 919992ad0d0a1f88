import { rule, type Entry, type Some } from './entry';

const numberThat = (holds: (value: number) => boolean): Entry<Some<number>> =>
  rule((value) => typeof value === 'number' && holds(value));

const integerIn = (min: number, max: number): Entry<Some<number>> =>
  numberThat((value) => Number.isInteger(value) && value >= min && value <= max);

export const numbers = {
  /** A whole number. */
  integer: numberThat(Number.isInteger),
  /** A whole number that a double holds exactly. */
  safeInteger: numberThat(Number.isSafeInteger),
  /** A whole number from 0 up. */
  uint: integerIn(0, Infinity),
  /** A whole number from 1 up. */
  positiveInteger: integerIn(1, Infinity),
  /** A finite number that is not whole. */
  float: numberThat((value) => Number.isFinite(value) && !Number.isInteger(value)),
  /** `Infinity` or `-Infinity`. */
  infinite: numberThat((value) => Math.abs(value) === Infinity),
  /** A number above 0, `Infinity` included. */
  positive: numberThat((value) => value > 0),
  /** A number below 0, `-Infinity` included. */
  negative: numberThat((value) => value < 0),
  /** A number from 0 up, `-0` and `Infinity` included. */
  nonNegative: numberThat((value) => value >= 0),
  /** `0` or `-0`. */
  zero: rule<0>((value) => value === 0),
  /** An odd whole number, such as -3. */
  odd: numberThat((value) => Math.abs(value % 2) === 1),
  /** An even whole number. */
  even: numberThat((value) => value % 2 === 0),
  /** `0` or `1`. */
  bit: rule<0 | 1>((value) => value === 0 || value === 1),
  /** A number from 0 to 1. */
  unit: numberThat((value) => value >= 0 && value <= 1),
  /** A whole number from 0 to 65535. */
  port: integerIn(0, 65535),
  /** A whole number from 0 to 1023. */
  systemPort: integerIn(0, 1023),
  /** A whole number from 1024 to 65535. */
  userPort: integerIn(1024, 65535),
};
