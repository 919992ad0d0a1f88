// Makes a misspelt type name in the table of `extend` a compile error.
import type { EntryName, EntrySpecs, NextExtension } from './extend';
import type { OnceKnown } from './narrowing';
import type { NamesInEach } from './spec-names';

/**
 * What `extend` requires besides `Given`: nothing, or a property that no table has and whose name
 * is the error message. A generic table is accepted, because its names are not known yet.
 */
export type SpellingCheck<
  Given,
  Known,
  Earlier,
  Unknown = MisspeltNames<Given, Known, Earlier>,
> = OnceKnown<Unknown, Record<`unknown type name: ${Unknown & string}`, never>, unknown>;

/** The names that the specs use, that neither the table nor the module has, and that look like a slip. */
export type MisspeltNames<Given, Known, Earlier> = Given extends unknown
  ? Exclude<
      NamesInEach<EntrySpecs<Given>>[EntryName<Given>],
      AllNames<Given, Known>
    > extends infer Unknown
    ? [Unknown] extends [never]
      ? never
      : HasUnlistedNames<Earlier> extends true
        ? never
        : Resembling<Unknown, AllNames<Given, Known>>
    : never
  : never;

export type AllNames<Given, Known> = keyof Known | `${keyof Given & (string | number)}`;

/**
 * Keeps the names that are a letter away from a known one. Any other name may come from a `Record`
 * that was spread into the table, which TypeScript drops from the table's type without a trace.
 */
export type Resembling<Name, Known> = Name extends unknown
  ? [
      WithoutOneLetter<Lowercase<Name & string>> & WithoutOneLetter<Lowercase<Known & string>>,
    ] extends [never]
    ? never
    : Name
  : never;

/** A text, and each way to leave out one of its letters. */
export type WithoutOneLetter<
  Text,
  Start extends string = '',
  Found = Text,
> = Text extends `${infer Letter}${infer Rest}`
  ? WithoutOneLetter<Rest, `${Start}${Letter}`, Found | `${Start}${Rest}`>
  : Found;

/** Whether an earlier table in the chain had an index signature, and so may have added any name. */
export type HasUnlistedNames<Added> =
  Added extends NextExtension<unknown, infer Earlier, infer Given>
    ? string extends keyof Given
      ? true
      : unknown extends Given
        ? false
        : HasUnlistedNames<Earlier>
    : false;
