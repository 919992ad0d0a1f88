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
  Unknown = UnknownNames<Given, Known, Earlier>,
> = OnceKnown<Unknown, Record<`unknown type name: ${Unknown & string}`, never>, unknown>;

/** The names that the specs use, and that neither the table nor the module has. */
export type UnknownNames<Given, Known, Earlier> = Given extends unknown
  ? Exclude<
      NamesInEach<EntrySpecs<Given>>[EntryName<Given>],
      keyof Known | `${keyof Given & (string | number)}`
    > extends infer Unknown
    ? [Unknown] extends [never]
      ? never
      : HasUnlistedNames<Earlier> extends true
        ? never
        : Unknown
    : never
  : never;

/** Whether an earlier table in the chain had an index signature, and so may have added any name. */
export type HasUnlistedNames<Added> =
  Added extends NextExtension<unknown, infer Earlier, infer Given>
    ? string extends keyof Given
      ? true
      : unknown extends Given
        ? false
        : HasUnlistedNames<Earlier>
    : false;
