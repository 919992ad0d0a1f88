import { throwError } from '../failure/error';
import { emitWarning } from '../modes/emit-warning';

type NextTick = (callback: (...args: unknown[]) => void, ...args: unknown[]) => void;

/**
 * Prints a warning before it returns. Node waits for the next tick, which a program that is about
 * to crash never reaches, so `process.nextTick` is replaced for the length of the call.
 */
export function emitWarningNow(error: Error, detail: string): void {
  const { nextTick } = process as { nextTick: NextTick };
  const restore = (): boolean => Reflect.set(process, 'nextTick', nextTick);
  const runWarningNow: NextTick = (callback, ...args) => {
    // A program may have replaced `process.emitWarning`. What its own code defers must stay deferred.
    if (callback.name !== 'doEmitWarning') return nextTick(callback, ...args);
    restore();
    try {
      callback(...args);
    } catch (thrown) {
      // An error from a `warning` listener is thrown later, as it would be without this function.
      nextTick(throwError, thrown);
    }
  };
  Reflect.set(process, 'nextTick', runWarningNow);
  try {
    emitWarning(error);
  } catch {
    // Node refuses an error from another realm. Under Jest, all of our errors are.
    process.emitWarning(error.message, { type: error.name, detail });
  } finally {
    restore();
  }
}
