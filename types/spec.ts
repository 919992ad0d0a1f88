// The types of specs, and the inference of a TypeScript type from a spec, including spec strings.
/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's parameter is the user's to type */
import type { GenericGuard } from './forms';
import type { Nullish } from './narrowing';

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

/** The type of a name with its suffixes, such as `port[]?`. */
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

/**
 * Applies the suffixes at the start of `Rest` to `T`, and returns the type and the remaining text.
 */
export type Suffixed<T, Rest> = Rest extends ` ${infer More}`
  ? Suffixed<T, More>
  : Rest extends `?${infer More}`
    ? Suffixed<T | Nullish, More>
    : Rest extends `[]${infer More}`
      ? Suffixed<T[], More>
      : [T, Rest];

/**
 * The type of a spec string. It reads the branches one by one from the left, because quoted text
 * may contain `|`, `?` or `[]`.
 */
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
  /**
   * Compiles a spec, so that later checks are faster.
   *
   * @example
   * const User = assert.spec({ name: 'string', tags: 'string[]?' });
   * User.is({ name: 'Ada' }); // => true
   * assert.shape({ name: 7 }, User, 'user'); // throws: user.name (string) is required; received number 7
   */
  <const S extends SpecOf<Types>>(spec: S): Spec<Inferred<S, Types>>;
  /** Matches `spec`, `null`, `undefined` or a missing key. */
  optional<const S extends SpecOf<Types>>(this: void, spec: S): Spec<Inferred<S, Types> | Nullish>;
  /** Matches an array whose elements all match `spec`. */
  arrayOf<const S extends SpecOf<Types>>(this: void, spec: S): Spec<Inferred<S, Types>[]>;
  /** Matches an array that has exactly one element for each spec, in this order. */
  tuple<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Spec<InferredEach<S, Types>>;
  /** Matches a plain object whose values all match `spec`. */
  recordOf<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
  ): Spec<Record<string, Inferred<S, Types>>>;
  /** Matches a plain object whose keys match `key` and whose values match `value`. */
  recordOf<const K extends SpecOf<Types>, const V extends SpecOf<Types>>(
    this: void,
    key: K,
    value: V,
  ): Spec<RecordOf<Inferred<K, Types>, Inferred<V, Types>>>;
  /** Matches any one of these primitive values. */
  literal<const T extends readonly [Primitive, ...Primitive[]]>(
    this: void,
    ...values: T
  ): Spec<T[number]>;
  /** Matches what `spec` matches, and calls it `text` in error messages. */
  named<const S extends SpecOf<Types>>(this: void, text: string, spec: S): Spec<Inferred<S, Types>>;
  /** Matches a `Map` whose keys match `key` and whose values match `value`. */
  mapOf<const K extends SpecOf<Types>, const V extends SpecOf<Types>>(
    this: void,
    key: K,
    value: V,
  ): Spec<Map<Inferred<K, Types>, Inferred<V, Types>>>;
  /** Matches a `Set` whose items all match `spec`. */
  setOf<const S extends SpecOf<Types>>(this: void, spec: S): Spec<Set<Inferred<S, Types>>>;
  /** Matches a value that matches at least one of the specs. */
  anyOf<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Spec<InferredEach<S, Types>[number]>;
  /** Matches a value that matches all of the specs. */
  allOf<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Spec<Intersection<InferredEach<S, Types>>>;
  /** Matches a value that does not match `spec`. */
  not(this: void, spec: SpecOf<Types>): Spec;
  /** Matches an object that has these fields and no others. */
  exact<const S extends Fields<Types>>(this: void, fields: S): Spec<Inferred<S, Types>>;
  /** Matches any value in an array, a set or an enum. */
  oneOf<const C extends Choices>(this: void, choices: C): Spec<Choice<C>>;
  /** Matches an instance of the class. */
  instanceOf<C extends Class>(this: void, Class: C): Spec<Instance<C>>;
  /** Matches a number from `min` to `max`, inclusive. */
  inRange(this: void, min: number, max: number): Spec<number>;
  /**
   * Matches a value whose length or size is from `min` to `max`. Without `max`, it must be `min`.
   */
  lengthOf(this: void, min: number, max?: number): Spec<NonNullable<unknown>>;
}
