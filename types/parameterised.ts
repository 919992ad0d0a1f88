import type { Label } from './forms';
import type { Collection, Branded, Passed, Proved, Wide } from './narrowing';
import type { Choice, Choices, Class, Instance } from './spec';

export type WithKeys<Keys extends readonly PropertyKey[]> = string extends Keys[number]
  ? object
  : Record<Keys[number], unknown>;

/** What each takes between the value and the label. The comments serve all of its forms. */
export interface ParameterisedChecks {
  /** Checks for `value instanceof Class`. */
  instanceOf: [Class: Class];
  /** Checks for a value of an array, a set or an enum. */
  oneOf: [choices: Choices];
  /** Checks for a number from `min` to `max`. */
  inRange: [min: number, max: number];
  /** Checks for a number no further than `tolerance` from `expected`. */
  closeTo: [expected: number, tolerance: number];
  /** Checks the length of a string or array-like, or the size of a map or set. */
  lengthOf: [length: number];
  /** Checks for an object that has all of these own keys. */
  hasKeys: [keys: readonly PropertyKey[]];
  /** Checks for a string with this substring, or an array, typed array or set with this item. */
  contains: [item: unknown];
  /** Checks that `kindOf` gives the same for both. */
  sameKind: [other: unknown];
}

export type ParameterisedNegations = {
  [Name in keyof ParameterisedChecks]: (
    value: unknown,
    ...rest: [...parameters: ParameterisedChecks[Name], label?: Label]
  ) => void;
};

export type ParameterisedPredicates = {
  [Name in keyof ParameterisedChecks]: (
    value: unknown,
    ...rest: ParameterisedChecks[Name]
  ) => boolean;
};

/** The members of `Plain`, with their comments, and better signatures for some. */
export type WithSignatures<Plain, Better> = {
  [Name in keyof Plain]: Name extends keyof Better ? Better[Name] : Plain[Name];
};

export type CollectionClass = ArrayConstructor | MapConstructor | SetConstructor;

export interface AssertionSignatures {
  instanceOf: {
    /** Checks for `value instanceof Class`. A collection keeps its contents' types, and `readonly`. */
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
  inRange: (value: unknown, min: number, max: number, label?: Label) => asserts value is number;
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

/** A list that is not written out may lack some values of its type, so failing narrows nothing. */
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

export interface GuardSignatures {
  instanceOf: <C extends Class>(value: unknown, Class: C) => value is Instance<C>;
  oneOf: <const C extends Choices>(value: unknown, choices: C) => value is GuardedChoice<C>;
  inRange: (value: unknown, min: number, max: number) => value is number & Passed<'inRange'>;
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
