// Captures and replaces stack traces, so that an error's stack starts at the program's call.
import type { Caller } from './error';

/** Returns the frames that lead to the call of `caller`. In V8, a line break comes before each frame. */
export function captureFrames(caller: Caller): string {
  const holder = new Error();
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, caller);
  // JavaScriptCore adds an `at unknown` frame for the call of a proxy.
  return String(holder.stack).replace(/^Error(?::.*)?$(?:\n +at unknown$)?/m, '');
}

/** Gives an error these frames. In Firefox and Safari, a stack does not start with the message. */
export function replaceFrames(error: Error, frames: string): void {
  error.stack = /^./.test(frames) ? frames : String(error) + frames;
}
