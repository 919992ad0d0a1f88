// Infers the type of the values that match a spec.
/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's parameter is the user's to type */
import type { Nullish, OnceKnown } from './narrowing';
import type { Combinator, Literal, StandardSchema } from './spec';
import type { Quote, Space, Suffixed } from './spec-strings';

declare const extended: unique symbol;

/**
 * Marks the `Types` of a module that `extend` made. Only such a module reads a combinator's names
 * again. The shared module and `Infer` cannot know more names than the combinator's own module did.
 */
export interface ExtendedScope {
  readonly [extended]: true;
}

/** A spec that checks the value with code. */
export type CheckSpec = StandardSchema | RegExp | ((value: any) => unknown);

/**
 * The type of the values that match a spec. `Outlines` is used instead of `Types` to find the
 * optional keys; see extend.ts.
 */
export type Inferred<S, Types, Outlines = Types> = S extends string
  ? FromUnion<S, Types>
  : S extends Literal
    ? S
    : S extends CheckSpec
      ? Types extends ExtendedScope
        ? FromCombinator<Applied<S>, Types, Outlines>
        : FromCheck<S>
      : Types extends InCycle
        ? RecursiveObject<S, Types>
        : FromObject<S, Types, Outlines>;

/**
 * The type of a spec string. It reads the branches one by one from the left, because quoted text
 * may contain `|`, `?` or `[]`.
 */
export type FromUnion<Text, Types> = Text extends keyof Types
  ? Types[Text]
  : Text extends `${Space}${infer Rest}`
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

/** The type of a name with its suffixes, such as `port[]?`. */
export type FromText<Text, Types> = Text extends `${infer Rest}${Space}`
  ? FromText<Rest, Types>
  : Text extends `${infer Inner}?`
    ? FromText<Inner, Types> | Nullish
    : Text extends `${infer Element}[]`
      ? Types extends InCycle
        ? RecursiveArray<Element, Types>
        : FromText<Element, Types>[]
      : Text extends keyof Types
        ? Types[Text]
        : unknown;

/**
 * The spec that a function returns, or else `S` itself. Only a function without parameters counts.
 * Any other may return a property of the value, which is not applied as a spec.
 */
export type Applied<S> = S extends StandardSchema
  ? S
  : S extends () => infer Result
    ? 0 extends 1 & Result
      ? S
      : [Result] extends [never]
        ? S
        : [Result] extends [StandardSchema]
          ? Result
          : S
    : S;

/** A check never converts a value, so the type of a Standard Schema is its input type. */
export type FromCheck<S> = FromAppliedCheck<Applied<S>>;

export type FromAppliedCheck<S> = S extends {
  readonly '~standard': { readonly types?: infer Known };
}
  ? NonNullable<Known> extends { readonly input: infer Input }
    ? Input
    : unknown
  : S extends RegExp
    ? string
    : S extends (value: any, index: any) => value is infer T
      ? T
      : unknown;

/** Reads a combinator's parts with the names in `Types`. Any other check keeps its type. */
// prettier-ignore
export type FromCombinator<S, Types, Outlines> =
  S extends Combinator<unknown, infer Kind, infer Parts>
    ? Kind extends 'anyOf' ? Inferred<Parts, Types, Outlines>
    : Kind extends 'optional' ? Inferred<Parts, Types, Outlines> | Nullish
    : Kind extends 'arrayOf' ? FromArray<Parts, Types, Outlines>
    : Kind extends 'setOf' ? Set<Inferred<Parts, Types, Outlines>>
    : [Kind, Parts] extends ['mapOf', [infer Key, infer Value]]
      ? Map<Inferred<Key, Types, Outlines>, Inferred<Value, Types, Outlines>>
    : [Kind, Parts] extends ['recordOf', [infer Key, infer Value]]
      ? FromRecord<Key, Value, Types, Outlines>
    : [Kind, Parts] extends ['tuple', infer Specs extends readonly unknown[]]
      ? FromTuple<Specs, Types, Outlines>
    : [Kind, Parts] extends ['allOf', infer Specs extends readonly unknown[]]
      ? Intersection<InferredEach<Specs, Types, Outlines>>
    : FromAppliedCheck<S>
  : FromAppliedCheck<S>;

export type FromArray<S, Types, Outlines> = Types extends InCycle
  ? RecursiveArray<S, Types>
  : Inferred<S, Types, Outlines>[];

export type FromRecord<Key, Value, Types, Outlines> = Types extends InCycle
  ? RecursiveRecord<Key, Value, Types>
  : RecordOf<Inferred<Key, Types, Outlines>, Inferred<Value, Types, Outlines>>;

export type FromTuple<Specs extends readonly unknown[], Types, Outlines> = Types extends InCycle
  ? RecursiveTuple<Specs, Types>
  : InferredEach<Specs, Types, Outlines>;

/**
 * The type of a spec, with `object` for each object and collection. This is enough to tell whether
 * it accepts `undefined`, and it does not look at the contents, which may refer to the spec itself.
 */
export type Outline<S, Types> = S extends string | Literal
  ? Inferred<S, Types>
  : S extends CheckSpec
    ? Types extends ExtendedScope
      ? CombinatorOutline<Applied<S>, Types>
      : FromCheck<S>
    : object;

// prettier-ignore
export type CombinatorOutline<S, Types> =
  S extends Combinator<unknown, infer Kind, infer Parts>
    ? Kind extends 'anyOf' ? Outline<Parts, Types>
    : Kind extends 'optional' ? Outline<Parts, Types> | Nullish
    : Kind extends 'allOf'
      ? Intersection<{ -readonly [Index in keyof Parts]: Outline<Parts[Index], Types> }>
    : Kind extends 'arrayOf' | 'setOf' | 'mapOf' | 'recordOf' | 'tuple' ? object
    : FromAppliedCheck<S>
  : FromAppliedCheck<S>;

/** The keys whose specs do not accept `undefined`. */
export type RequiredKeys<S, Types> = {
  [Key in keyof S]-?: undefined extends Outline<S[Key], Types> ? never : Key;
}[keyof S];

/**
 * An object with the keys of the spec `S`, each marked as required or optional. In generic code, it
 * is not known whether a field of type `T` is optional, and the field can be read all the same.
 */
export type KeysOf<S, Required, Key extends PropertyKey = keyof S & (string | number)> = OnceKnown<
  Required,
  { [Name in Key]?: unknown } & { [Name in Required & Key]: unknown },
  { [Name in Key]: unknown }
>;

/**
 * `Keys` is a parameter so that it is worked out only once. `& {}` makes an editor show the fields,
 * and not the name of this type.
 */
export type FromObject<S, Types, Outlines, Keys = KeysOf<S, RequiredKeys<S, Outlines>>> = {
  [Key in keyof Keys]: Inferred<S[Key & keyof S], Types, Outlines>;
} & {};

export type InferredEach<Specs extends readonly unknown[], Types, Outlines = Types> = {
  -readonly [Index in keyof Specs]: Inferred<Specs[Index], Types, Outlines>;
};

export type Intersection<Each> = Each extends [infer First, ...infer Rest]
  ? First & Intersection<Rest>
  : unknown;

/** A key that is the text of a number passes a spec for that number, as it does in TypeScript. */
export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : number extends Key
    ? [Extract<Key, string>] extends [never]
      ? Record<number, Value>
      : Record<number, Value> & { [Name in Extract<Key, string>]?: Value }
    : { [Name in Key & (string | number)]?: Value };

// The compiler writes `any` into a package's declarations where a type without a name repeats. So the
// entries of a cycle are built from the named types below. Other entries are not, as these read worse.

/** Marks the `Types` of a cycle's entries. */
export interface InCycle<Outlines = unknown> {
  readonly '~outlines': Outlines;
}

export type OutlinesOf<Scope> = Scope['~outlines' & keyof Scope];

export type InferredInCycle<S, Scope> = Inferred<S, Scope, OutlinesOf<Scope>>;

export type RecursiveObject<S, Scope> = {
  [Key in keyof KeysOf<S, RequiredKeys<S, OutlinesOf<Scope>>>]: InferredInCycle<
    S[Key & keyof S],
    Scope
  >;
};

export type RecursiveArray<S, Scope> = InferredInCycle<S, Scope>[];

export type RecursiveRecord<Key, Value, Scope> = {
  [Name in keyof RecordOf<InferredInCycle<Key, Scope>, unknown>]: InferredInCycle<Value, Scope>;
};

/** A mapped tuple type would work out its elements at once, and so could not contain itself. */
export type RecursiveTuple<Specs extends readonly unknown[], Scope> = InferredInCycle<
  Specs[number],
  Scope
>[] & {
  [Index in keyof Specs & `${number}`]: InferredInCycle<Specs[Index], Scope>;
} & { length: Specs['length'] };
