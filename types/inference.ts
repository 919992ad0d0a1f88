// Infers the type of the values that match a spec.
/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's parameter is the user's to type */
import type { Literal, StandardSchema } from './spec';
import type { FromUnion } from './spec-strings';

/** Merges an intersection into one object type, which is easier to read in an editor. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The keys whose specs accept `undefined`. */
export type OptionalKeys<S, Types> = {
  [Key in keyof S]-?: undefined extends Inferred<S[Key], Types> ? Key : never;
}[keyof S];

export type FromFields<S, Types, Optional extends keyof S, Outlines = Types> = Flat<
  { -readonly [Key in Exclude<keyof S, Optional | symbol>]: Inferred<S[Key], Types, Outlines> } & {
    -readonly [Key in Exclude<Optional, symbol>]?: Inferred<S[Key], Types, Outlines>;
  }
>;

/**
 * The type of the values that match a spec. A check never converts a value, so for a Standard
 * Schema this is its input type. `Outlines` is used instead of `Types` to find the optional keys;
 * see extend.ts.
 */
export type Inferred<S, Types, Outlines = Types> = S extends string
  ? FromUnion<S, Types>
  : S extends Literal
    ? S
    : S extends StandardSchema | RegExp | ((value: any) => unknown)
      ? FromCheck<S>
      : FromFields<S, Types, OptionalKeys<S, Outlines>, Outlines>;

export type FromCheck<S> = S extends { readonly '~standard': { readonly types?: infer Known } }
  ? NonNullable<Known> extends { readonly input: infer Input }
    ? Input
    : unknown
  : S extends RegExp
    ? string
    : S extends (value: any, index: any) => value is infer T
      ? T
      : unknown;

export type InferredEach<Specs extends readonly unknown[], Types> = {
  -readonly [Index in keyof Specs]: Inferred<Specs[Index], Types>;
};

export type Intersection<Each> = Each extends [infer First, ...infer Rest]
  ? First & Intersection<Rest>
  : unknown;

export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : { [Name in Key & string]?: Value };
