import type { Caller } from './error';

/** The frames that lead to the call of `caller`. In V8's form of a stack, each comes after a line break. */
export function captureFrames(caller: Caller): string {
  const holder = new Error();
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, caller);
  // JavaScriptCore gives the call of a proxy a frame with no place.
  return String(holder.stack).replace(/^Error(?::.*)?$(?:\n +at unknown$)?/m, '');
}

/** Gives an error the stack that it would have had, had it been made at those frames. Firefox's and Safari's have no heading. */
export function replaceFrames(error: Error, frames: string): void {
  error.stack = /^./.test(frames) ? frames : String(error) + frames;
}
