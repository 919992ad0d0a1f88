import type { CoreCatalogue } from './generated/core';
import type { FailureFields, Library, ObservedLibrary, TypesOf } from './library';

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
  /** Always fails. */
  fail: (message?: Message) => never;
  /** The class of every failure. */
  AssertionError: ErrorClass<AssertionError>;
  /** The class of a failed type assertion or spec. */
  EnhancedAssertionError: ErrorClass<EnhancedAssertionError>;
}

export type Body<Registry> = Members &
  Library<
    CoreCatalogue,
    Registry,
    { module: StrictModule<Registry>; observed: Observed<Registry> }
  >;

export type Observed<Registry> = Pick<Members, 'AssertionError' | 'EnhancedAssertionError'> &
  ObservedLibrary<
    CoreCatalogue,
    Registry,
    { module: Observed<Registry>; observed: Observed<Registry> }
  >;

/** Core's messages are detailed already, so it is its own `strict`. */
export type StrictModule<Registry> = Body<Registry> & { strict: StrictModule<Registry> };
