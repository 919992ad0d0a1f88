import type { Caller } from './error';

/** The frames that lead to the call of `caller`, each after a line break. */
export function framesAt(caller: Caller): string {
  const holder = new Error();
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, caller);
  // JavaScriptCore gives the call of a proxy a frame with no place.
  return String(holder.stack).replace(/^Error.*(?:\n +at unknown$)?/m, '');
}

/** Gives an error the stack that it would have had, had it been made at those frames. */
export function restack(error: Error, frames: string): void {
  error.stack = String(error) + frames;
}
