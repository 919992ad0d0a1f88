import type { Label } from './forms';
import type { Marked, Passed } from './narrowing';
import type { Choice, Choices, Class, Instance } from './spec';

type WithKeys<Keys extends readonly PropertyKey[]> = string extends Keys[number]
  ? object
  : Record<Keys[number], unknown>;

export interface ParameterisedAssertions {
  /** Asserts `value instanceof Class`. */
  instanceOf<C extends Class>(
    value: unknown,
    Class: C,
    label?: Label,
  ): asserts value is Instance<C>;
  /** Asserts that the value is in an array, a set or an enum. */
  oneOf<const C extends Choices>(
    value: unknown,
    choices: C,
    label?: Label,
  ): asserts value is Choice<C>;
  /** Asserts a number from `min` to `max`. */
  inRange(value: unknown, min: number, max: number, label?: Label): asserts value is number;
  /** Asserts a number no further than `tolerance` from `expected`. */
  closeTo(
    value: unknown,
    expected: number,
    tolerance: number,
    label?: Label,
  ): asserts value is number;
  /** Asserts the length of a string or array-like, or the size of a map or set. */
  lengthOf(value: unknown, length: number, label?: Label): void;
  /** Asserts that the value has all of these own keys. */
  hasKeys<const Keys extends readonly PropertyKey[]>(
    value: unknown,
    keys: Keys,
    label?: Label,
  ): asserts value is WithKeys<Keys>;
  /** Asserts that a string has this substring, or an array, typed array or set this item. */
  contains(value: unknown, item: unknown, label?: Label): void;
  /** Asserts that `kindOf` gives the same for both. */
  sameKind(value: unknown, other: unknown, label?: Label): void;
}

interface Parameters {
  instanceOf: [Class: Class];
  oneOf: [choices: Choices];
  inRange: [min: number, max: number];
  closeTo: [expected: number, tolerance: number];
  lengthOf: [length: number];
  hasKeys: [keys: readonly PropertyKey[]];
  contains: [item: unknown];
  sameKind: [other: unknown];
}

export type ParameterisedNegations = {
  [Name in keyof Parameters]: (
    value: unknown,
    ...rest: [...Parameters[Name], label?: Label]
  ) => void;
};

export type ParameterisedPredicates = {
  [Name in keyof Parameters]: (value: unknown, ...rest: Parameters[Name]) => boolean;
};

/** A list that is not written out may lack some values of its type, so failing narrows nothing. */
type Chosen<C> = C extends readonly [unknown, ...unknown[]]
  ? [Extract<Choice<C>, object>] extends [never]
    ? string extends Choice<C>
      ? Marked<Choice<C>, Passed<'oneOf'>>
      : number extends Choice<C>
        ? Marked<Choice<C>, Passed<'oneOf'>>
        : Choice<C>
    : Marked<Choice<C>, Passed<'oneOf'>>
  : C extends readonly unknown[] | ReadonlySet<unknown>
    ? Marked<Choice<C>, Passed<'oneOf'>>
    : Choice<C>;

export interface ParameterisedGuards extends Pick<
  ParameterisedPredicates,
  'lengthOf' | 'contains' | 'sameKind'
> {
  instanceOf<C extends Class>(value: unknown, Class: C): value is Instance<C>;
  oneOf<const C extends Choices>(value: unknown, choices: C): value is Chosen<C>;
  inRange(value: unknown, min: number, max: number): value is number & Passed<'inRange'>;
  closeTo(value: unknown, expected: number, tolerance: number): value is number & Passed<'closeTo'>;
  hasKeys<const Keys extends readonly PropertyKey[]>(
    value: unknown,
    keys: Keys,
  ): value is WithKeys<Keys> & Passed<'hasKeys'>;
}
