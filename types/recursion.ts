// Finds the entries of `extend` that refer to themselves, directly or through others, and gives them a
// scope of their own.
import type { Part } from './combinators';
import type { ExtendedScope, InCycle, InferredInCycle, Outline } from './inference';
import type { NamesInEach } from './spec-names';

/** For each entry, the entries that its spec names. */
export type References<Names> = { [Name in keyof Names]: Names[Name] & keyof Names };

/** Follows twice as many references as `Reach` does. */
export type TwiceAsFar<Reach> = {
  [Name in keyof Reach]: Reach[Name] | Reach[Reach[Name] & keyof Reach];
};

/** For each entry, the entries that it reaches in up to 16 steps. */
export type Reachable<Reach> = TwiceAsFar<TwiceAsFar<TwiceAsFar<TwiceAsFar<Reach>>>>;

/** The entries that `Name` reaches and that lead back to it. It is `never` if there is no cycle. */
export type CycleOf<Name extends keyof Direct, Direct> = Direct[Name] extends never
  ? never
  : Name extends Reachable<Direct>[Name]
    ? LeadingTo<Name, Reachable<Direct>, Reachable<Direct>[Name]>
    : never;

export type LeadingTo<Name, Reach, Other> = Other extends keyof Reach
  ? Name extends Reach[Other]
    ? Other
    : never
  : never;

/** Takes from a table what `CycleScope` needs, which is repeated wherever a declaration names it. */
export type ScopeOfCycle<Cycle, Specs, Types> = [NamesInEach<Specs>[Cycle & keyof Specs]] extends [
  infer Used,
]
  ? CycleScope<
      { [Name in Cycle & keyof Specs]: Part<Specs[Name]> },
      { [Name in Exclude<Used, Cycle> & keyof Types]: Types[Name] }
    >
  : never;

/** The `Types` of the entries whose specs are `Cycle`. `Known` has the other names that they use. */
export type CycleScope<Cycle, Known> = Known &
  ExtendedScope &
  InCycle<CycleOutlines<Cycle, Known>> & {
    [Name in keyof Cycle]: InferredInCycle<Cycle[Name], CycleScope<Cycle, Known>>;
  };

export type CycleOutlines<Cycle, Known> = Known &
  ExtendedScope & {
    [Name in keyof Cycle]: Outline<Cycle[Name], CycleOutlines<Cycle, Known>>;
  };
