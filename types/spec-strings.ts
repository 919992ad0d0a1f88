// Reads the TypeScript type of a spec string, such as `port[]|'none'`.
import type { Nullish } from './narrowing';
import type { InCycle, RecursiveArray } from './recursion';

export type Space = ' ' | '\n' | '\r' | '\t' | '\f' | '\v' | '\u00a0';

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

export type Quote = "'" | '"';

/**
 * Applies the suffixes at the start of `Rest` to `T`, and returns the type and the remaining text.
 */
export type Suffixed<T, Rest> = Rest extends `${Space}${infer More}`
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
