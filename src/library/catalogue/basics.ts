import { rule, type Some } from './entry';
import { isReference } from '../language/realm';

export const basics = {
  /** `undefined`. */
  undefined: rule<undefined>((value) => value === undefined),
  /** `null`. */
  null: rule<null>((value) => value === null),
  /** `null` or `undefined`. */
  nullish: rule<null | undefined>((value) => value === null || value === undefined),
  /** Anything but `undefined`. */
  defined: rule<NonNullable<unknown> | null>((value) => value !== undefined),
  /** A bigint. */
  bigint: rule<bigint>((value) => typeof value === 'bigint'),
  /** Anything but an object or a function; boxed values are objects. */
  primitive: rule<string | number | bigint | boolean | symbol | null | undefined>(
    (value) => !isReference(value),
  ),
  /** A string, a number or a symbol. */
  propertyKey: rule<PropertyKey>(
    (value) => typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol',
  ),
  /** `NaN`. */
  nan: rule<Some<number>>(Number.isNaN),
};
