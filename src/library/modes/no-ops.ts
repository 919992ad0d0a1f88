// What members become with assertions off. The build plugin knows them by these very functions.
import type { AnyRecord } from '../language/realm';

export function noop(): void {}

/** Stands in for `defend` and `must`. */
export const identity = (value: unknown): unknown => value;

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function ignoreRejection(subject: unknown): void {
  try {
    // Only a native promise gets through: calling a thenable's own `then` might start its work.
    void Promise.prototype.then.call(subject, undefined, noop);
  } catch {
    // No promise, so nothing to handle.
  }
}

/** Stands in for `rejects` and `doesNotReject`. */
export function asyncNoop(subject: unknown): Promise<void> {
  ignoreRejection(subject);
  return Promise.resolve();
}

/** The assertions as they are, or a no-op for each. */
export const noopsUnless = (assertions: AnyRecord, enabled: boolean): AnyRecord =>
  enabled ? assertions : Object.fromEntries(Object.keys(assertions).map((name) => [name, noop]));

type Work = (...args: unknown[]) => unknown;

/** What a tracked function does. `calls()` may be given a count alone, or nothing. */
export const trackedFunction = (fn?: Work | number): Work =>
  fn === undefined || typeof fn === 'number' ? noop : fn;
