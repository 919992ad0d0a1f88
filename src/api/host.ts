import type { Members } from '../catalogue/realm';
import type { Failures } from '../failure/error';

/** What an environment brings: `assert()` itself, its plain assertions and its errors. */
export interface Host extends Failures {
  /** Whether there is a loose flavour with assert-plus's messages, beside the strict one. */
  readonly hasLooseFlavour: boolean;
  /** A new function that acts as `assert(value, message)`. */
  callable(strict: boolean): object;
  /** Its members, with assertions on or off. */
  members(strict: boolean, enabled: boolean): Members;
}
