// The signatures of a type's forms: `x`, `optionalX`, `arrayOfX` and `optionalArrayOfX`. The build
// writes them out for the built-in types. The mapped types here create them for a program's types.
import type {
  Collection,
  NeedsGenericSignature,
  IsUnknown,
  NonGeneric,
  Branded,
  Narrow,
  Narrowed,
  Nullish,
  Proved,
  Wide,
  Without,
} from './narrowing';

/**
 * The last argument of an assertion. It is the value's name for the message, or an error to throw,
 * or a function that returns the message or the error. Assertions also take a number there, which is
 * the index that `forEach` passes.
 */
export type Label =
  | string
  | Error
  | ((actual: string, expected: string, value: unknown) => string | Error | undefined | void);

export interface PlainAssertion<T> {
  (value: unknown, label?: Label | number): asserts value is T;
}

/** An assertion that keeps what is already known of the value, such as an object's fields. */
export interface GenericAssertion<T> {
  <V>(value: NonGeneric<V, T>, label?: Label | number): asserts value is Narrowed<V, T>;
  (value: unknown, label?: Label | number): asserts value is T;
}

/**
 * An assertion for a map or a set. The second overload leaves a value as it is when its type is a
 * type parameter, so that a read-only collection stays read-only.
 */
export interface CollectionAssertion<T> {
  <V>(value: NonGeneric<V, T>, label?: Label | number): asserts value is Narrowed<V, T>;
  (value: Wide<T>, label?: Label | number): void;
  (value: unknown, label?: Label | number): asserts value is T;
}

/** The type of an array of `E` after it has passed the check for the array type `T`. */
export type ListOf<E, T extends unknown[]> = [] extends T ? (E & T[number])[] : [E, ...E[]];

/**
 * An assertion for an array. The two middle overloads keep `readonly`, and keep an element type
 * that is a type parameter. `Absent` adds `null` and `undefined` for the optional forms.
 */
export interface ListAssertion<T extends unknown[], Absent extends Nullish = never> {
  <V>(
    value: NonGeneric<V, T | Absent>,
    label?: Label | number,
  ): asserts value is Narrowed<V, T | Absent>;
  <E>(
    value: E[] | Nullish,
    label?: Label | number,
  ): asserts value is Extract<ListOf<E, T>, E[]> | Absent;
  <E>(
    value: readonly E[] | Nullish,
    label?: Label | number,
  ): asserts value is Extract<Readonly<ListOf<E, T>>, readonly E[]> | Absent;
  (value: unknown, label?: Label | number): asserts value is T | Absent;
}

/** The signature of the assertion `x`, where `T` is the type that passes. */
export type Assertion<T> = [T] extends [unknown[]]
  ? ListAssertion<T>
  : NeedsGenericSignature<T> extends false
    ? PlainAssertion<T>
    : [T] extends [Map<unknown, unknown> | Set<unknown>]
      ? CollectionAssertion<T>
      : GenericAssertion<T>;

/** An overload that takes a type argument, as `optionalObject<T>` does in @types/assert-plus. */
export interface NamedAssertion<T> {
  <E extends Wide<T>>(value: E | Nullish, label?: Label | number): asserts value is E | Nullish;
}

export type OptionalAssertion<T> = NamedAssertion<T> &
  ([T] extends [unknown[]]
    ? ListAssertion<T, Nullish>
    : [T] extends [Map<unknown, unknown> | Set<unknown>]
      ? CollectionAssertion<T | Nullish>
      : GenericAssertion<T | Nullish>);

export interface PlainGuard<T> {
  (value: unknown): value is T;
}

/** The overload that `filter`, `find` and specs use. They ignore failures, so it adds no brand. */
export interface Filter<T> {
  (value: unknown, index: number): value is T;
}

/**
 * A type guard that keeps what is already known of the value. `Name` is the brand, for a check that
 * only some values of `T` pass; see `Passed`.
 *
 * `out` makes a `Spec<number>` a `Spec<unknown>`. The compiler cannot prove it through the brands.
 */
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- only a doc comment reaches the build
/** @ts-ignore */
export interface GenericGuard<out T, Name> extends Filter<T> {
  <V>(value: NonGeneric<V, T>): value is Guarded<V, T, Name>;
  <V extends Extract<Wide<T>, Collection>>(value: V): value is V & Branded<Wide<T>, Name>;
  (value: unknown): value is Branded<T, Name>;
}

export interface ListGuard<T extends unknown[], Absent extends Nullish, Name> extends Filter<
  T | Absent
> {
  <V>(value: NonGeneric<V, T | Absent>): value is Guarded<V, T | Absent, Name>;
  <E>(value: E[] | Nullish): value is Extract<Branded<ListOf<E, T>, Name>, E[]> | Absent;
  <E>(
    value: readonly E[] | Nullish,
  ): value is Extract<Branded<Readonly<ListOf<E, T>>, Name>, readonly E[]> | Absent;
  (value: unknown): value is Branded<T, Name> | Absent;
}

/** The part of `V` that passes the check for `T`, with the brand of that check. */
export type Guarded<V, T, Name> = Extract<
  unknown extends V ? Narrow<V, T> : Branded<Narrow<V, T>, Name>,
  NonGeneric<V, T>
>;

/** The signature of `is.x`, where `T` is the type that passes. */
export type Guard<T, Name = undefined> = [Name, NeedsGenericSignature<T>] extends [undefined, false]
  ? PlainGuard<T>
  : IsUnknown<T> extends true
    ? (value: unknown) => boolean
    : [T] extends [unknown[] | Nullish]
      ? ListGuard<Extract<T, unknown[]>, Extract<T, Nullish>, Name>
      : GenericGuard<T, Name>;

export interface Negation<T> {
  <V>(value: V, label?: Label | number): asserts value is Without<V, T>;
}

export interface NegatedGuard<T, Name extends string> {
  <V>(value: V): value is Without<V, T, V & Proved<`not ${Name}`>>;
}

/** An assertion that does not narrow. */
export type VoidAssertion = (value: unknown, label?: Label | number) => void;

/** The assertions of each type in a table, in all four forms. */
export type Assertions<Types> = { [Name in keyof Types]: Assertion<Types[Name]> } & {
  [Name in keyof Types as `optional${Capitalize<Name & string>}`]: OptionalAssertion<Types[Name]>;
} & {
  [Name in keyof Types as `arrayOf${Capitalize<Name & string>}`]: ListAssertion<Types[Name][]>;
} & {
  [Name in keyof Types as `optionalArrayOf${Capitalize<Name & string>}`]: ListAssertion<
    Types[Name][],
    Nullish
  >;
};

/**
 * The brand for one of a program's types, or `undefined` if it needs none. A type that is declared
 * as a string or a number is assumed to accept only some strings or numbers.
 */
export type BrandName<
  Types,
  Name extends keyof Types,
  Refinements = never,
> = Name extends Refinements
  ? Name
  : [Types[Name]] extends [string | number | bigint]
    ? Name
    : undefined;

export type Guards<Types, Refinements = never> = {
  [Name in keyof Types]: Guard<Types[Name], BrandName<Types, Name, Refinements>>;
} & {
  [Name in keyof Types as `optional${Capitalize<Name & string>}`]: Guard<
    Types[Name] | Nullish,
    BrandName<Types, Name, Refinements>
  >;
} & {
  [Name in keyof Types as `arrayOf${Capitalize<Name & string>}`]: ListGuard<
    Types[Name][],
    never,
    BrandName<Types, Name, Refinements>
  >;
} & {
  [Name in keyof Types as `optionalArrayOf${Capitalize<Name & string>}`]: ListGuard<
    Types[Name][],
    Nullish,
    BrandName<Types, Name, Refinements>
  >;
};

export type Negations<Types, Refinements = never> = {
  [Name in keyof Types]: BrandName<Types, Name, Refinements> extends undefined
    ? Negation<Types[Name]>
    : VoidAssertion;
};

export type NegatedGuards<Types, Refinements = never> = {
  [Name in keyof Types]: BrandName<Types, Name, Refinements> extends undefined
    ? NegatedGuard<Types[Name], Name & string>
    : (value: unknown) => boolean;
};
