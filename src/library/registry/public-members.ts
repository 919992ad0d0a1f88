// Ties the source to the public types in types/. Each object that supplies members is annotated with one
// of these types, so the compiler reports a member that only the source or only types/ has.
import type { Body, Observed, Types } from '../../../types/core';
import type { Assertions } from '../../../types/forms';

/** `assert-prime/core` has all of our own members. The other entry points add only those of Node. */
type Assert = Body<Record<never, never>>;

/** The forms of the built-in types need no check, as the build derives both sides from the catalogue. */
type FormName = keyof Assertions<Types<Record<never, never>>>;

export type PublicMembers = Omit<Assert, FormName>;

/** An observer has the same members, and its assertions may return after a failure, as the source's do. */
export type ObservedMembers = Pick<Observed<Record<never, never>>, keyof PublicMembers>;

export type PredicateName = Exclude<keyof Assert['is'], FormName>;
export type NegationName = Exclude<keyof Assert['not'], FormName>;
export type CombinatorName = keyof Assert['spec'];

/** Members whose public signature is generic, or promises more than the compiler can prove of the source. */
export type Untyped<Name extends keyof PublicMembers> = Record<Name, unknown>;

/** Members that the source implements with their public signature. */
export type Typed<Name extends keyof PublicMembers> = Pick<PublicMembers, Name>;

/** Refuses the names that `Actual` has and `Name` lacks. The compiler ignores those of a spread object. */
export type Exactly<Name extends PropertyKey, Actual, Value = unknown> = Record<Name, Value> &
  Record<Exclude<keyof Actual, Name>, never>;
