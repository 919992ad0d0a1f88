// From a table of types to their assertions and predicates. Assertion signatures survive these
// mapped types because every table is an interface or a written type.
import type { Some } from '../src/catalogue/entry';
import type { Concrete, IsOpen, Marked, Narrow, Nullish, Passed, Wide, Without } from './narrowing';

/** The value's name, an error to throw instead, or a function that makes the whole message. */
export type Label = string | Error | ((actual: string, expected: string, value: unknown) => string);

/** The type of what passes, for one entry of a table. */
export type Passes<Entry> = Entry extends Some<infer T> ? T : Entry;

type MarkOf<Entry, Name> = [Entry] extends [Some<unknown>] ? Passed<Name & string> : unknown;

export interface PlainAssertion<T> {
  (value: unknown, label?: Label): asserts value is T;
}

export interface OpenAssertion<T> {
  <V>(value: Concrete<V>, label?: Label): asserts value is Extract<Narrow<V, T>, Concrete<V>>;
  (value: unknown, label?: Label): asserts value is T;
}

// @types/assert-plus lets a caller name the type, in these two forms too.
export interface OptionalAssertion<T> extends OpenAssertion<T | Nullish> {
  <E extends Wide<T>>(value: E | Nullish, label?: Label): asserts value is E | Nullish;
}

export interface ArrayAssertion<T, Absent> extends OpenAssertion<T[] | Absent> {
  <E extends Wide<T>>(value: E[] | Absent, label?: Label): asserts value is E[] | Absent;
}

/** The assertions of each type in a table, in all four forms. */
export type Assertions<Types> = {
  [Name in keyof Types]: IsOpen<Passes<Types[Name]>> extends true
    ? OpenAssertion<Passes<Types[Name]>>
    : PlainAssertion<Passes<Types[Name]>>;
} & {
  [Name in keyof Types as `optional${Capitalize<Name & string>}`]: OptionalAssertion<
    Passes<Types[Name]>
  >;
} & {
  [Name in keyof Types as `arrayOf${Capitalize<Name & string>}`]: ArrayAssertion<
    Passes<Types[Name]>,
    never
  >;
} & {
  [Name in keyof Types as `optionalArrayOf${Capitalize<Name & string>}`]: ArrayAssertion<
    Passes<Types[Name]>,
    Nullish
  >;
};

/** Lets a spec read the type from a predicate, whatever its signatures. It exists only as a type. */
export interface Tells<T> {
  readonly '~tells': T;
}

export interface PlainGuard<T> extends Tells<T> {
  (value: unknown): value is T;
}

export interface DefinedGuard<T> extends Tells<T> {
  <V>(value: V): value is V & T;
}

export interface OpenGuard<T, Mark> extends Tells<T> {
  <V>(
    value: Concrete<V>,
  ): value is Extract<unknown extends V ? Narrow<V, T> : Marked<Narrow<V, T>, Mark>, Concrete<V>>;
  (value: unknown): value is Marked<T, Mark>;
  /** For `filter` and `find`, which have no use for the mark. */
  (value: unknown, index: number): value is T;
}

type Guard<T, Mark> = [unknown, IsOpen<T>] extends [Mark, false]
  ? NonNullable<unknown> extends T
    ? DefinedGuard<T>
    : PlainGuard<T>
  : OpenGuard<T, Mark>;

export type Guards<Types> = {
  [Name in keyof Types]: Guard<Passes<Types[Name]>, MarkOf<Types[Name], Name>>;
} & {
  [Name in keyof Types as `optional${Capitalize<Name & string>}`]: Guard<
    Passes<Types[Name]> | Nullish,
    MarkOf<Types[Name], Name>
  >;
} & {
  [Name in keyof Types as `arrayOf${Capitalize<Name & string>}`]: OpenGuard<
    Passes<Types[Name]>[],
    MarkOf<Types[Name], Name>
  >;
} & {
  [Name in keyof Types as `optionalArrayOf${Capitalize<Name & string>}`]: OpenGuard<
    Passes<Types[Name]>[] | Nullish,
    MarkOf<Types[Name], Name>
  >;
};

export type NegatedAssertions<Types> = {
  [Name in keyof Types]: [Types[Name]] extends [Some<unknown>]
    ? (value: unknown, label?: Label) => void
    : <V>(value: V, label?: Label) => asserts value is Extract<Without<V, Types[Name], V>, V>;
};

export type NegatedGuards<Types> = {
  [Name in keyof Types]: [Types[Name]] extends [Some<unknown>]
    ? (value: unknown) => boolean
    : <V>(
        value: V,
      ) => value is Extract<Without<V, Types[Name], V & Passed<`not ${Name & string}`>>, V>;
};
