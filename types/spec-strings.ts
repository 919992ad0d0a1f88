// The punctuation of a spec string, such as `port[]|'none'`.
import type { Nullish } from './narrowing';

export type Space = ' ' | '\n' | '\r' | '\t' | '\f' | '\v' | '\u00a0';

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
