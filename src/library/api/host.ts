import type { Entries } from '../catalogue/entry';
import type { Members } from '../language/realm';
import type { OwnLoop } from '../registry/scan';
import type { Compile } from '../spec';

/** What an environment brings: `assert()` itself and its plain assertions. */
export interface Host {
  /** The built-in types, as well as they can be checked there. */
  readonly entries: Entries;
  /** Whether there is a loose flavour with assert-plus's messages, beside the strict one. */
  readonly hasLooseFlavour: boolean;
  /** The makers of generated code, if the host has them. No result depends on them. */
  readonly compile?: Compile;
  readonly ownLoop?: OwnLoop;
  /** A new function that acts as `assert(value, message)`. */
  callable(strict: boolean): object;
  /** Its members, with assertions on or off. */
  members(strict: boolean, enabled: boolean): Members;
}
