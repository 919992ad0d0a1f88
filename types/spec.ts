/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's parameter is the user's to type */
import type { OpenGuard, Passes, Tells } from './forms';
import type { Nullish, Passed } from './narrowing';

/** The part of Standard Schema v1 that a spec needs. */
export interface StandardSchema {
  readonly '~standard': { readonly version: 1; readonly validate: (value: unknown) => unknown };
}

type Literal = boolean | number | bigint | null;

/** Anything that describes a value. */
export type SpecInput =
  string | Literal | RegExp | StandardSchema | ((value: any) => unknown) | Fields;

export interface Fields {
  readonly [key: string]: SpecInput;
}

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
  readonly is: OpenGuard<T, Passed<'spec'>>;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

type FromText<Text, Types> = Text extends `${infer Rest} `
  ? FromText<Rest, Types>
  : Text extends `${infer Inner}?`
    ? FromText<Inner, Types> | Nullish
    : Text extends `${infer Element}[]`
      ? FromText<Element, Types>[]
      : Text extends keyof Types
        ? Passes<Types[Text]>
        : unknown;

type Quote = "'" | '"';

type Suffixed<T, Rest> = Rest extends ` ${infer More}`
  ? Suffixed<T, More>
  : Rest extends `?${infer More}`
    ? Suffixed<T | Nullish, More>
    : Rest extends `[]${infer More}`
      ? Suffixed<T[], More>
      : [T, Rest];

/** Takes one branch at a time from the left, as quoted text may hold any sign. */
type FromUnion<Text, Types> = Text extends keyof Types
  ? Passes<Types[Text]>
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

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type WithOptionalKeys<T> = Flat<
  { [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
    [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key];
  }
>;

/** What passes a spec. Checking changes nothing, so for a schema that is its input type. */
export type Inferred<S, Types> = SpecInput extends S
  ? unknown
  : S extends string
    ? FromUnion<S, Types>
    : S extends Literal
      ? S
      : S extends { readonly '~standard': { readonly version: 1; readonly types?: infer Known } }
        ? NonNullable<Known> extends { readonly input: infer Input }
          ? Input
          : unknown
        : S extends RegExp
          ? string
          : S extends Tells<infer T>
            ? T
            : S extends (value: any) => unknown
              ? S extends (value: any) => value is infer T
                ? T
                : unknown
              : WithOptionalKeys<{
                  -readonly [Key in Exclude<keyof S, symbol>]: Inferred<S[Key], Types>;
                }>;

export type InferredEach<Specs extends readonly unknown[], Types> = {
  -readonly [Index in keyof Specs]: Inferred<Specs[Index], Types>;
};

type Intersection<Each> = Each extends [infer First, ...infer Rest]
  ? First & Intersection<Rest>
  : unknown;

/** An array, a set or an enum. */
export type Choices = readonly unknown[] | ReadonlySet<unknown> | Record<string, unknown>;

export type Choice<C> = C extends readonly (infer T)[] | ReadonlySet<infer T>
  ? T
  : C[keyof C & string];

/** A class, even one with a private constructor. */
export type Class = (abstract new (...args: never) => unknown) | (NewableFunction & {});

export type Instance<C> = C extends abstract new (...args: never) => infer T
  ? T
  : C extends { prototype: infer T }
    ? T
    : object;

type Primitive = Literal | string | symbol | undefined;

type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : { [Name in Key & string]?: Value };

export interface SpecBuilder<Types> {
  /** Compiles a spec once, for use many times. */
  <const S extends SpecInput>(spec: S): Spec<Inferred<S, Types>>;
  /** The spec, `null`, `undefined` or a missing key. */
  optional<const S extends SpecInput>(spec: S): Spec<Inferred<S, Types> | Nullish>;
  /** An array of these. */
  arrayOf<const S extends SpecInput>(spec: S): Spec<Inferred<S, Types>[]>;
  /** An array of exactly these, in order. */
  tuple<const S extends readonly SpecInput[]>(...specs: S): Spec<InferredEach<S, Types>>;
  /** A plain object with any keys, and these values. */
  recordOf<const S extends SpecInput>(spec: S): Spec<Record<string, Inferred<S, Types>>>;
  /** A plain object with these keys and values. Any of the keys may be missing. */
  recordOf<const K extends SpecInput, const V extends SpecInput>(
    key: K,
    value: V,
  ): Spec<RecordOf<Inferred<K, Types>, Inferred<V, Types>>>;
  /** One of these very values. */
  literal<const T extends readonly [Primitive, ...Primitive[]]>(...values: T): Spec<T[number]>;
  /** The spec, called by this text in messages. */
  named<const S extends SpecInput>(text: string, spec: S): Spec<Inferred<S, Types>>;
  /** A `Map` with these keys and values. */
  mapOf<const K extends SpecInput, const V extends SpecInput>(
    key: K,
    value: V,
  ): Spec<Map<Inferred<K, Types>, Inferred<V, Types>>>;
  /** A `Set` of these. */
  setOf<const S extends SpecInput>(spec: S): Spec<Set<Inferred<S, Types>>>;
  /** At least one of these. */
  anyOf<const S extends readonly SpecInput[]>(...specs: S): Spec<InferredEach<S, Types>[number]>;
  /** All of these. */
  allOf<const S extends readonly SpecInput[]>(
    ...specs: S
  ): Spec<Intersection<InferredEach<S, Types>>>;
  /** Anything but this. */
  not(spec: SpecInput): Spec;
  /** An object with these keys and no others. */
  exact<const S extends Fields>(fields: S): Spec<Inferred<S, Types>>;
  /** One of the values of an array, a set or an enum. */
  oneOf<const C extends Choices>(choices: C): Spec<Choice<C>>;
  /** An instance of the class. */
  instanceOf<C extends Class>(Class: C): Spec<Instance<C>>;
  /** A number from `min` to `max`. */
  inRange(min: number, max: number): Spec<number>;
  /** A length or size from `min` to `max`, or of exactly `min`. */
  lengthOf(min: number, max?: number): Spec<NonNullable<unknown>>;
}
