// What members become when assertions are disabled. introspection.ts finds the assertions for the
// build tools by comparing members with these functions.
import type { AnyRecord } from '../language/values';

export function noop(): void {}

/** Stands in for `defend` and `must`. */
export const identity = (value: unknown): unknown => value;

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function ignoreRejection(subject: unknown): void {
  try {
    // This works only on a native promise. Calling another thenable's `then` might start its work.
    void Promise.prototype.then.call(subject, undefined, noop);
  } catch {
    // The subject is not a promise, so there is nothing to handle.
  }
}

/** Stands in for `rejects` and `doesNotReject`. */
export function asyncNoop(subject: unknown): Promise<void> {
  ignoreRejection(subject);
  return Promise.resolve();
}

/** Returns the assertions if they are enabled, and otherwise a no-op for each. */
export const noopsUnless = (assertions: AnyRecord, enabled: boolean): AnyRecord =>
  enabled ? assertions : Object.fromEntries(Object.keys(assertions).map((name) => [name, noop]));

type AnyFunction = (...args: unknown[]) => unknown;

/** The function that `CallTracker.calls` wraps. Its first argument may also be a count, or missing. */
export const trackedFunction = (fn?: AnyFunction | number): AnyFunction =>
  fn === undefined || typeof fn === 'number' ? noop : fn;
