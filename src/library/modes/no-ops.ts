// Functions that do nothing, or nothing that a program can see.
export function noop(): void {}

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function ignoreRejection(subject: unknown): void {
  try {
    // This works only on a native promise. Calling another thenable's `then` might start its work.
    void Promise.prototype.then.call(subject, undefined, noop);
  } catch {
    // The subject is not a promise, so there is nothing to handle.
  }
}

type AnyFunction = (...args: unknown[]) => unknown;

/** The function that `CallTracker.calls` wraps. Its first argument may also be a count, or missing. */
export const trackedFunction = (fn?: AnyFunction | number): AnyFunction =>
  fn === undefined || typeof fn === 'number' ? noop : fn;
