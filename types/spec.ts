// The types of specs: what can be written as one, and what `spec` and the combinators return.
/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's parameter is the user's to type */
import type { GenericGuard } from './forms';

/** The part of Standard Schema v1 that a spec needs. */
export interface StandardSchema {
  readonly '~standard': { readonly version: 1; readonly validate: (value: unknown) => unknown };
}

export type Literal = boolean | number | bigint | null;

/** The names that an editor suggests inside a spec string. Any other string compiles too. */
export type Names<Types> = `${keyof Types & string}${'' | '?' | '[]'}` | (string & {});

/** Anything that can be used as a spec, with suggestions for the names in `Types`. */
export type SpecOf<Types> =
  Names<Types> | Literal | RegExp | StandardSchema | ((value: any) => unknown) | Fields<Types>;

export interface Fields<Types> {
  readonly [key: string]: SpecOf<Types>;
}

/** Anything that can be used as a spec. */
export type SpecInput =
  | string
  | Literal
  | RegExp
  | StandardSchema
  | ((value: any) => unknown)
  | { readonly [key: string]: SpecInput };

/** One problem that `validate` found. */
export interface Issue {
  /** The keys that lead to the failing value. */
  readonly path: PropertyKey[];
  readonly expected: string;
  readonly received: string;
  readonly message: string;
}

/** A compiled spec for values of type `T`. It is also a Standard Schema. */
export interface Spec<T = unknown> {
  readonly is: GenericGuard<T, 'spec'>;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

/**
 * What a combinator returns. The names in it get their meaning from the module that uses it, so it
 * records its kind and its parts for that module to read. No member depends on those two, so
 * specs with the same `T` can be assigned to each other.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Combinator<T, _Kind, _Parts> extends Spec<T> {}

/** An array, a set or an enum. */
export type Choices = readonly unknown[] | ReadonlySet<unknown> | Record<string, unknown>;

export type Choice<C> = C extends readonly (infer T)[] | ReadonlySet<infer T>
  ? T
  : // A numeric enum also maps each number back to a name.
    C[[number, keyof C & string] extends [keyof C, never]
      ? keyof C
      : number extends keyof C
        ? keyof C & string
        : Exclude<keyof C, symbol>];

/** A class, even one with a private constructor. */
export type Class = (abstract new (...args: never) => unknown) | (NewableFunction & {});

export type Instance<C> = C extends abstract new (...args: never) => infer T
  ? T
  : C extends { prototype: infer T }
    ? T
    : object;

export type Primitive = Literal | string | symbol | undefined;

/** What `lessThan`, `inRange` and the like compare a value with. */
export type Bound = number | bigint | Date;

/** The type of the values that can be compared with a bound. */
export type BoundKind<B> = B extends number ? number : B extends bigint ? bigint : Date;

/** Like `BoundKind`, but a range whose bounds have the type `any` is a range of numbers. */
export type RangeKind<B> = 0 extends 1 & B ? number : BoundKind<B>;
