/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's parameter is the user's to type */
import type { GenericGuard } from './forms';
import type { Nullish } from './narrowing';

/** The part of Standard Schema v1 that a spec needs. */
export interface StandardSchema {
  readonly '~standard': { readonly version: 1; readonly validate: (value: unknown) => unknown };
}

export type Literal = boolean | number | bigint | null;

/** An editor offers these inside a spec string. Any other string compiles too. */
export type Names<Types> = `${keyof Types & string}${'' | '?' | '[]'}` | (string & {});

/** Anything that describes a value. */
export type SpecOf<Types> =
  Names<Types> | Literal | RegExp | StandardSchema | ((value: any) => unknown) | Fields<Types>;

export interface Fields<Types> {
  readonly [key: string]: SpecOf<Types>;
}

/** Anything that describes a value. */
export type SpecInput =
  | string
  | Literal
  | RegExp
  | StandardSchema
  | ((value: any) => unknown)
  | { readonly [key: string]: SpecInput };

/** One fault that `validate` found. */
export interface Issue {
  /** The keys that lead to the bad value. */
  readonly path: PropertyKey[];
  readonly expected: string;
  readonly received: string;
  readonly message: string;
}

/** A compiled spec. It is a Standard Schema too. */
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

export type FromText<Text, Types> = Text extends `${infer Rest} `
  ? FromText<Rest, Types>
  : Text extends `${infer Inner}?`
    ? FromText<Inner, Types> | Nullish
    : Text extends `${infer Element}[]`
      ? FromText<Element, Types>[]
      : Text extends keyof Types
        ? Types[Text]
        : unknown;

export type Quote = "'" | '"';

export type Suffixed<T, Rest> = Rest extends ` ${infer More}`
  ? Suffixed<T, More>
  : Rest extends `?${infer More}`
    ? Suffixed<T | Nullish, More>
    : Rest extends `[]${infer More}`
      ? Suffixed<T[], More>
      : [T, Rest];

/** Takes one branch at a time from the left, as quoted text may hold any sign. */
export type FromUnion<Text, Types> = Text extends keyof Types
  ? Types[Text]
  : Text extends ` ${infer Rest}`
    ? FromUnion<Rest, Types>
    : Text extends `${infer Mark extends Quote}${infer Tail}`
      ? Tail extends `${infer Quoted}${Mark}${infer Rest}`
        ? Suffixed<Quoted, Rest> extends [infer T, infer After]
          ? T | (After extends `|${infer Right}` ? FromUnion<Right, Types> : never)
          : never
        : unknown
      : Text extends `${infer Left}|${infer Right}`
        ? FromText<Left, Types> | FromUnion<Right, Types>
        : FromText<Text, Types>;

export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The keys whose specs pass `undefined`. */
export type OptionalKeys<S, Types> = {
  [Key in keyof S]-?: undefined extends Inferred<S[Key], Types> ? Key : never;
}[keyof S];

export type FromFields<S, Types, Optional extends keyof S, Outlines = Types> = Flat<
  { -readonly [Key in Exclude<keyof S, Optional | symbol>]: Inferred<S[Key], Types, Outlines> } & {
    -readonly [Key in Exclude<Optional, symbol>]?: Inferred<S[Key], Types, Outlines>;
  }
>;

/**
 * The type of the values that pass a spec. Checking changes no value, so for a Standard Schema this
 * is its input type. `Outlines` stands in for `Types` when optional keys are found; see extend.ts.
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

export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : { [Name in Key & string]?: Value };

export interface SpecBuilder<Types> {
  /** Compiles a spec once, for use many times. */
  <const S extends SpecOf<Types>>(spec: S): Spec<Inferred<S, Types>>;
  /** The spec, `null`, `undefined` or a missing key. */
  optional<const S extends SpecOf<Types>>(this: void, spec: S): Spec<Inferred<S, Types> | Nullish>;
  /** An array of these. */
  arrayOf<const S extends SpecOf<Types>>(this: void, spec: S): Spec<Inferred<S, Types>[]>;
  /** An array of exactly these, in order. */
  tuple<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Spec<InferredEach<S, Types>>;
  /** A plain object with any keys, and these values. */
  recordOf<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
  ): Spec<Record<string, Inferred<S, Types>>>;
  /** A plain object with these keys and values. Any of the keys may be missing. */
  recordOf<const K extends SpecOf<Types>, const V extends SpecOf<Types>>(
    this: void,
    key: K,
    value: V,
  ): Spec<RecordOf<Inferred<K, Types>, Inferred<V, Types>>>;
  /** One of these very values. */
  literal<const T extends readonly [Primitive, ...Primitive[]]>(
    this: void,
    ...values: T
  ): Spec<T[number]>;
  /** The spec, called by this text in messages. */
  named<const S extends SpecOf<Types>>(this: void, text: string, spec: S): Spec<Inferred<S, Types>>;
  /** A `Map` with these keys and values. */
  mapOf<const K extends SpecOf<Types>, const V extends SpecOf<Types>>(
    this: void,
    key: K,
    value: V,
  ): Spec<Map<Inferred<K, Types>, Inferred<V, Types>>>;
  /** A `Set` of these. */
  setOf<const S extends SpecOf<Types>>(this: void, spec: S): Spec<Set<Inferred<S, Types>>>;
  /** At least one of these. */
  anyOf<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Spec<InferredEach<S, Types>[number]>;
  /** All of these. */
  allOf<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Spec<Intersection<InferredEach<S, Types>>>;
  /** Anything but this. */
  not(this: void, spec: SpecOf<Types>): Spec;
  /** An object with these keys and no others. */
  exact<const S extends Fields<Types>>(this: void, fields: S): Spec<Inferred<S, Types>>;
  /** One of the values of an array, a set or an enum. */
  oneOf<const C extends Choices>(this: void, choices: C): Spec<Choice<C>>;
  /** An instance of the class. */
  instanceOf<C extends Class>(this: void, Class: C): Spec<Instance<C>>;
  /** A number from `min` to `max`. */
  inRange(this: void, min: number, max: number): Spec<number>;
  /** A length or size from `min` to `max`, or of exactly `min`. */
  lengthOf(this: void, min: number, max?: number): Spec<NonNullable<unknown>>;
}
