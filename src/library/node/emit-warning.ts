import { throwError } from '../failure/error';
import { emitWarning } from '../modes/warn';

/** Node holds a warning back until the next tick, which a program that is about to crash never reaches. */
export function emitAtOnce(error: Error, detail: string): void {
  const { nextTick } = process as { nextTick: (...args: unknown[]) => void };
  const restore = (): boolean => Reflect.set(process, 'nextTick', nextTick);
  Reflect.set(process, 'nextTick', (emit: (warning: unknown) => void, warning: unknown): void => {
    restore();
    try {
      emit(warning);
    } catch (thrown) {
      // A listener's error stays out of the program's way.
      nextTick(throwError, thrown);
    }
  });
  try {
    emitWarning(error);
  } catch {
    // Node refuses an error of another realm, which under Jest is any that we make.
    process.emitWarning(error.message, { type: error.name, detail });
  } finally {
    restore();
  }
}
