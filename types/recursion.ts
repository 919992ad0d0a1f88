// The types of the entries of `extend` that refer to themselves, directly or through others. The
// compiler writes `any` into a package's declarations where a type without a name repeats. So these
// entries are built from the named types below, which other entries do without: they read worse.
import type { Part } from './combinators';
import type { ExtendedScope, Inferred, KeysOf, Outline, RecordOf, RequiredKeys } from './inference';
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

/** Marks the `Types` of a cycle's entries. */
export interface InCycle<Outlines = unknown> {
  readonly '~outlines': Outlines;
}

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

export type OutlinesOf<Scope> = Scope['~outlines' & keyof Scope];

export type InferredInCycle<S, Scope> = Inferred<S, Scope, OutlinesOf<Scope>>;

export type RecursiveObject<S, Scope> = {
  [Key in keyof KeysOf<S, RequiredKeys<S, OutlinesOf<Scope>>>]: InferredInCycle<
    S[Key & keyof S],
    Scope
  >;
};

export type RecursiveArray<S, Scope> = InferredInCycle<S, Scope>[];

export type RecursiveRecord<Key, Value, Scope> = {
  [Name in keyof RecordOf<InferredInCycle<Key, Scope>, unknown>]: InferredInCycle<Value, Scope>;
};

/** A mapped tuple type would work out its elements at once, and so could not contain itself. */
export type RecursiveTuple<Specs extends readonly unknown[], Scope> = InferredInCycle<
  Specs[number],
  Scope
>[] & {
  [Index in keyof Specs & `${number}`]: InferredInCycle<Specs[Index], Scope>;
} & { length: Specs['length'] };
