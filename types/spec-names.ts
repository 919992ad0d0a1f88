// Lists the type names that a spec uses.
import type { Applied, CheckSpec } from './inference';
import type { Combinator } from './spec';
import type { Quote, Space } from './spec-strings';

/**
 * A compiled spec has none, because its names were looked up when it was compiled. `& string` lets
 * the compiler read each text only once: it does not cache a call that is a branch by itself.
 */
// prettier-ignore
export type NamesIn<S> =
  S extends string ? NamesInText<S> & string
  : unknown extends S ? never
  : S extends CheckSpec ? NamesInCheck<Applied<S>>
  : S extends readonly unknown[] ? NamesIn<S[number]>
  : S extends object ? NamesInFields<S, S[keyof S & (string | number)]>
  : never;

/** A field of type `string` would absorb the other strings in `Values`, so each is then read alone. */
// prettier-ignore
export type NamesInFields<S, Values> =
  string extends keyof S ? never
  : string extends Values ? { [Key in keyof S]-?: NamesIn<S[Key]> }[Exclude<keyof S, symbol>]
  : NamesIn<Values>;

export type NamesInEach<Specs> = { [Name in keyof Specs]: NamesIn<Specs[Name]> };

export type NamesInCheck<S> =
  S extends Combinator<unknown, unknown, infer Parts> ? NamesIn<Parts> : never;

export type NamesInText<
  Text,
  Found = never,
> = Text extends `${infer Mark extends Quote}${infer Tail}`
  ? Tail extends `${string}${Mark}${infer Rest}`
    ? NamesInText<Rest, Found>
    : Found
  : Text extends `${Space | '|' | '?' | '[]'}${infer Rest}`
    ? NamesInText<Rest, Found>
    : Text extends `${infer Left}|${infer Right}`
      ? NamesInText<Right, Found | BareName<Left>>
      : Found | BareName<Text>;

/** A name without its suffixes. It is `never` unless the compiler knows the name's exact text. */
export type BareName<Text> = Text extends `${infer Name}${Space | '?' | '[]'}`
  ? BareName<Name>
  : Record<never, never> extends Record<Text & string, unknown>
    ? never
    : Exclude<Text, ''>;
