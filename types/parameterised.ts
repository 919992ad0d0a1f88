// The signatures of the checks that take a parameter, such as `inRange(value, min, max)`.
import type { Label } from './forms';
import type { Collection, Branded, OnceKnown, Passed, Proved, Wide } from './narrowing';
import type { Bound, BoundKind, Choice, Choices, Class, Instance, RangeKind } from './spec';

export type WithKeys<Keys extends readonly PropertyKey[]> = string extends Keys[number]
  ? object
  : Record<Keys[number], unknown>;

/**
 * The parameters that each check takes between the value and the label. An editor shows these
 * comments for the assertion and for its `is` and `not` versions.
 */
export interface ParameterisedChecks {
  /** Checks that `value instanceof Class` is true. */
  instanceOf: [Class: Class];
  /** Checks that the value is in an array, a set or an enum. */
  oneOf: [choices: Choices];
  /** Checks that the value is a number, a bigint or a date from `min` to `max`, inclusive. */
  inRange: [min: Bound, max: Bound];
  /** Checks that the value is below the bound. Both must be numbers, bigints or dates. */
  lessThan: [bound: Bound];
  /** Checks that the value is at most the bound. Both must be numbers, bigints or dates. */
  lessThanOrEqual: [bound: Bound];
  /** Checks that the value is above the bound. Both must be numbers, bigints or dates. */
  greaterThan: [bound: Bound];
  /** Checks that the value is at least the bound. Both must be numbers, bigints or dates. */
  greaterThanOrEqual: [bound: Bound];
  /** Checks that the value is a number within `tolerance` of `expected`. */
  closeTo: [expected: number, tolerance: number];
  /** Checks the length of a string or an array-like object, or the size of a map or a set. */
  lengthOf: [length: number];
  /** Checks that the value is an object that has all of these keys as own properties. */
  hasKeys: [keys: readonly PropertyKey[]];
  /** Checks that a string contains a substring, or that an array or a set contains an item. */
  contains: [item: unknown];
  /** Checks that `kindOf` returns the same name for both values. */
  sameKind: [other: unknown];
}

export type ParameterisedNegations = {
  [Name in keyof ParameterisedChecks]: Name extends ComparisonName
    ? <V>(value: V, bound: BoundFor<V>, label?: Label) => void
    : (value: unknown, ...rest: [...parameters: ParameterisedChecks[Name], label?: Label]) => void;
};

export type ParameterisedPredicates = {
  [Name in keyof ParameterisedChecks]: Name extends ComparisonName
    ? <V>(value: V, bound: BoundFor<V>) => boolean
    : (value: unknown, ...rest: ParameterisedChecks[Name]) => boolean;
};

/**
 * The members of `Plain` with their comments, and with the signatures from `Better` where it has
 * one.
 */
export type WithSignatures<Plain, Better> = {
  [Name in keyof Plain]: Name extends keyof Better ? Better[Name] : Plain[Name];
};

export type CollectionClass = ArrayConstructor | MapConstructor | SetConstructor;

export type ComparisonName = `${'less' | 'greater'}Than${'' | 'OrEqual'}`;

/**
 * The bounds that a value of type `V` can be compared with. A bound of another kind would fail every
 * value, and so would pass every value under `not`.
 */
export type BoundFor<V> = OnceKnown<V, KindsIn<V, Bound>, Bound>;

/** The members of `Kind` that a value of type `V` may be. */
export type KindsIn<V, Kind> = Kind extends unknown
  ? Kind extends V
    ? Kind
    : [Extract<V, Kind>] extends [never]
      ? never
      : Kind
  : never;

export type ComparisonAssertions = {
  [Name in ComparisonName]: <V, B extends BoundFor<V>>(
    value: V,
    bound: B,
    label?: Label,
  ) => asserts value is V & BoundKind<B>;
};

export type ComparisonGuards = {
  [Name in ComparisonName]: <V, B extends BoundFor<V>>(
    value: V,
    bound: B,
  ) => value is V & BoundKind<B> & Passed<Name>;
};

export interface AssertionSignatures extends ComparisonAssertions {
  instanceOf: {
    /** Checks that `value instanceof Class` is true. */
    <V extends Collection, C extends CollectionClass>(
      value: V,
      Class: C,
      label?: Label,
    ): asserts value is V & Wide<Instance<C>>;
    <C extends Class>(value: unknown, Class: C, label?: Label): asserts value is Instance<C>;
  };
  oneOf: <const C extends Choices>(
    value: unknown,
    choices: C,
    label?: Label,
  ) => asserts value is Choice<C>;
  inRange: {
    /** Checks that the value is a bigint or a date from `min` to `max`, inclusive. */
    <B extends bigint | Date>(
      value: unknown,
      min: B,
      max: RangeKind<B>,
      label?: Label,
    ): asserts value is RangeKind<B>;
    /** Checks that the value is a number from `min` to `max`, inclusive. */
    (value: unknown, min: number, max: number, label?: Label): asserts value is number;
  };
  closeTo: (
    value: unknown,
    expected: number,
    tolerance: number,
    label?: Label,
  ) => asserts value is number;
  hasKeys: <const Keys extends readonly PropertyKey[]>(
    value: unknown,
    keys: Keys,
    label?: Label,
  ) => asserts value is WithKeys<Keys>;
}

export type ParameterisedAssertions = WithSignatures<ParameterisedNegations, AssertionSignatures>;

/**
 * What `is.oneOf` narrows to. Unless the choices are written out as literals, they may be only some
 * values of their type, so the result is branded and a failed check rules nothing out.
 */
export type GuardedChoice<C> = C extends readonly [unknown, ...unknown[]]
  ? [Extract<Choice<C>, object>] extends [never]
    ? string extends Choice<C>
      ? Branded<Choice<C>, 'oneOf'>
      : number extends Choice<C>
        ? Branded<Choice<C>, 'oneOf'>
        : Choice<C>
    : Branded<Choice<C>, 'oneOf'>
  : C extends readonly unknown[] | ReadonlySet<unknown>
    ? Branded<Choice<C>, 'oneOf'>
    : Choice<C>;

export interface GuardSignatures extends ComparisonGuards {
  instanceOf: <C extends Class>(value: unknown, Class: C) => value is Instance<C>;
  oneOf: <const C extends Choices>(value: unknown, choices: C) => value is GuardedChoice<C>;
  inRange: {
    /** Checks that the value is a bigint or a date from `min` to `max`, inclusive. */
    <B extends bigint | Date>(
      value: unknown,
      min: B,
      max: RangeKind<B>,
    ): value is RangeKind<B> & Passed<'inRange'>;
    /** Checks that the value is a number from `min` to `max`, inclusive. */
    (value: unknown, min: number, max: number): value is number & Passed<'inRange'>;
  };
  closeTo: (
    value: unknown,
    expected: number,
    tolerance: number,
  ) => value is number & Passed<'closeTo'>;
  hasKeys: <const Keys extends readonly PropertyKey[]>(
    value: unknown,
    keys: Keys,
  ) => value is WithKeys<Keys> & Proved<'hasKeys'>;
}

export type ParameterisedGuards = WithSignatures<ParameterisedPredicates, GuardSignatures>;
