// The types of `assert-prime/core`, which must compile without @types/node. This file is also the
// entry point `assert-prime/types/core`.
import type { TypesOf } from './catalogue';
import type {
  BaseExtension,
  Entries,
  ExtendFunction,
  Extension,
  NextExtension,
  NoExtension,
  ScopeMark,
} from './extend';
import type { CoreCatalogue, CoreTypes } from './generated/core';
import type { Extendable, FailureFields, Library } from './library';
import type { NoInference } from './narrowing';
import type { ObservedLibrary } from './observed';
import type { SpellingCheck } from './spelling';

export type Types<Registry> = TypesOf<CoreCatalogue, Registry>;

export interface AssertionError extends Error {
  actual: unknown;
  expected: unknown;
  operator: string;
  generatedMessage: boolean;
  code: 'ERR_ASSERTION';
}

export interface EnhancedAssertionError extends AssertionError, FailureFields {}

export type ErrorClass<E> = new (options?: {
  message?: string;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
}) => E;

export type Message = string | Error | ((actual: unknown, expected: unknown) => string | Error);

export interface Members {
  (value: unknown, message?: Message): asserts value;
  /** Asserts that the value is truthy. */
  ok: (value: unknown, message?: Message) => asserts value;
  /** Always throws. */
  fail: (message?: Message) => never;
  /** The class of the errors that assertions throw. */
  AssertionError: ErrorClass<AssertionError>;
  /** The subclass of `AssertionError` that type assertions and specs throw. */
  EnhancedAssertionError: ErrorClass<EnhancedAssertionError>;
}

/** A module without its member `strict`, which the entry point's declaration file adds. */
export type Body<Registry, Added extends Extension = NoExtension> = Members &
  Library<
    CoreCatalogue,
    Registry,
    { module: StrictModule<Registry, Added>; observed: Observed<Registry, Added> },
    Added['refinements'],
    ScopeMark<Added>
  > &
  Extendable<Registry, Extend<Added>['signature']>;

export type Observed<Registry, Added extends Extension = NoExtension> = Pick<
  Members,
  'AssertionError' | 'EnhancedAssertionError'
> &
  ObservedLibrary<
    CoreCatalogue,
    Registry,
    { module: Observed<Registry, Added>; observed: Observed<Registry, Added> },
    Added['refinements'],
    ScopeMark<Added>
  > &
  Extendable<Registry, ObservedExtend<Added>['signature']>;

/** The messages of `core` are already detailed, so its `strict` has the same type as the module. */
export type StrictModule<Registry, Added extends Extension = NoExtension> = Body<
  Registry,
  Added
> & { strict: StrictModule<Registry, Added> };

export type ExtendedModule<Added extends Extension> = StrictModule<Added['types'], Added>;
export type ExtendedObserved<Added extends Extension> = Observed<Added['types'], Added>;

// `extend` and `Extended` share one alias, so that they give the very same type. The compiler would
// compare two separate types member by member.
export type ExtendResult<Earlier extends Extension, Given> = NoInference<
  ExtendedModule<NextExtension<CoreTypes, Earlier, Given>>,
  Given
>;

// The signature is wrapped in a property so that an editor shows it, and not an interface's name.
export interface Extend<Earlier extends Extension> {
  signature: {
    <const Given extends Entries<Types<Earlier['types']>>>(
      types: Given & SpellingCheck<Given, Types<Earlier['types']>, Earlier>,
    ): ExtendResult<Earlier, Given>;
  } & ExtendFunction<Earlier>;
}

export interface ObservedExtend<Earlier extends Extension> {
  signature: {
    <const Given extends Entries<Types<Earlier['types']>>>(
      types: Given & SpellingCheck<Given, Types<Earlier['types']>, Earlier>,
    ): NoInference<ExtendedObserved<NextExtension<CoreTypes, Earlier, Given>>, Given>;
  } & ExtendFunction<Earlier>;
}

/** What `extend` returns when it is called on a module of the type `Base`. */
export type Extended<Given, Base> = ExtendResult<BaseExtension<Base>, Given>;
