// The names that earlier releases gave to some types. The declarations of a package that was built
// with one of those releases may import them from `assert-prime/types`.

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
