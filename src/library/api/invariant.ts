// `invariant`, which throws in every mode. It needs nothing but an error class, so a bundle that
// imports only it stays small.
import { throwError, type ErrorClass } from '../failure/error';
import { isError } from '../language/realm';
import { isFunction } from '../language/values';
import type { PublicMembers } from '../registry/public-members';

type Invariant = PublicMembers['invariant'];

function createInvariant(AssertionError: ErrorClass): Invariant {
  function createError(condition: unknown, message: unknown): Error {
    const given = isFunction(message) ? message() : message;
    if (isError(given)) return given;
    const hasText = typeof given === 'string' && given !== '';
    const error = new AssertionError({
      message: hasText ? given : 'Invariant failed',
      actual: condition,
      expected: true,
      operator: '==',
      stackStartFn: invariant,
    });
    // Only some runtimes' errors have this field, and Vitest takes it for a diff to print.
    delete (error as { diff?: string }).diff;
    return Object.assign(error, { generatedMessage: !hasText });
  }

  function invariant(condition: unknown, message?: unknown): void {
    if (!condition) throwError(createError(condition, message));
  }
  return invariant;
}

const invariants = new WeakMap<ErrorClass, Invariant>();

/** Every module of an entry point has the same function, which is also the named export. */
export function getInvariant(AssertionError: ErrorClass): Invariant {
  if (!invariants.has(AssertionError))
    invariants.set(AssertionError, createInvariant(AssertionError));
  return invariants.get(AssertionError) as Invariant;
}
