// Types that only the declarations of other packages need. A package that was built against 0.1.0
// with `declaration: true` may import them from `assert-prime/types`.
import type { Inferred } from './inference';

// These are the names that some types had up to commit a80be90 of 0.1.0, which had no `extend`.
export type { Override as With } from './catalogue';
export type {
  BrandName as MarkOf,
  GenericAssertion as OpenAssertion,
  GenericGuard as OpenGuard,
  VoidAssertion as Unnarrowing,
} from './forms';
export type {
  Branded as Marked,
  Matching as Kept,
  MatchingElements as KeptElements,
  NarrowedAny as Lax,
  NarrowedList as Within,
  NeedsGenericSignature as IsOpen,
  NonGeneric as Known,
} from './narrowing';
export type {
  AssertionSignatures as NarrowingRelations,
  GuardedChoice as Chosen,
  GuardSignatures as GuardingRelations,
  ParameterisedChecks as Relations,
  WithSignatures as Refined,
} from './parameterised';
export type { SelfTypes as Knot } from './self';

// Such declarations have these three where a generic function returns the type of an object spec.
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

export type OptionalKeys<S, Types> = {
  [Key in keyof S]-?: undefined extends Inferred<S[Key], Types> ? Key : never;
}[keyof S];

export type FromFields<S, Types, Optional extends keyof S, Outlines = Types> = Flat<
  { -readonly [Key in Exclude<keyof S, Optional | symbol>]: Inferred<S[Key], Types, Outlines> } & {
    -readonly [Key in Exclude<Optional, symbol>]?: Inferred<S[Key], Types, Outlines>;
  }
>;
