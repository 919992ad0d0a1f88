import type { BuiltInTypes, WithRegistry } from './catalogue';
import type { FailureFields, Library, ObservedLibrary } from './library';

export type Types<Registry> = WithRegistry<BuiltInTypes, Registry>;

export interface AssertionError extends Error {
  actual: unknown;
  expected: unknown;
  operator: string;
  generatedMessage: boolean;
  code: 'ERR_ASSERTION';
}

export interface EnhancedAssertionError extends AssertionError, FailureFields {}

type ErrorClass<E> = new (options?: {
  message?: string;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
}) => E;

type Message = string | Error | ((actual: unknown, expected: unknown) => string);

interface Members {
  (value: unknown, message?: Message): asserts value;
  /** Asserts that the value is truthy. */
  ok(value: unknown, message?: Message): asserts value;
  /** Always fails. */
  fail(message?: Message): never;
  AssertionError: ErrorClass<AssertionError>;
  EnhancedAssertionError: ErrorClass<EnhancedAssertionError>;
}

export type Body<Registry> = Members &
  Library<Types<Registry>, { module: StrictModule<Registry>; observed: Observed<Registry> }>;

export type Observed<Registry> = Pick<Members, 'AssertionError' | 'EnhancedAssertionError'> &
  ObservedLibrary<Types<Registry>, { module: Observed<Registry>; observed: Observed<Registry> }>;

/** Core's messages are detailed already, so it is its own `strict`. */
export type StrictModule<Registry> = Body<Registry> & { strict: StrictModule<Registry> };
