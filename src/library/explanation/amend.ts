// Adds an explanation to an error's message or stack.
// It also removes the helper's frames from the stack.
import { formatFalsyMessage } from '../failure/falsy';
import { joinLines, NEWLINE } from '../language/lines';
import { defineHidden } from '../language/properties';
import { tryOrUndefined } from '../language/values';

/** Where the message ends in the stack. In Firefox and Safari, a stack has no message. */
function messageEnd({ stack = '', message }: Error): number | undefined {
  const start = message ? stack.indexOf(`: ${message}`) : -1;
  const end = start >= 0 ? start + 2 + message.length : stack.search(/\n +at /);
  return end >= 0 ? end : undefined;
}

/** Replaces a generated message, which says only that a value was falsy. */
export function replaceMessage(error: Error, text: string): void {
  const message = formatFalsyMessage(text);
  const { stack = '', message: earlier } = error;
  Reflect.set(
    error,
    'stack',
    stack.replace(`: ${earlier}`, () => `: ${message}`),
  );
  Reflect.set(error, 'message', message);
  // Jest prints no generated message, and takes it out of the stack.
  if (tryOrUndefined(() => process.env.JEST_WORKER_ID)) addToStack(error, text);
}

/**
 * The stack is a safe place for the text: most test runners print it, and programs seldom read it.
 */
export function addToStack(error: Error, text: string): void {
  const { stack = '' } = error;
  const end = messageEnd(error);
  if (end === undefined) return;
  const head = stack.slice(0, end);
  const gap = head.endsWith(NEWLINE) ? '' : NEWLINE;
  Reflect.set(error, 'stack', joinLines([head + gap, text, stack.slice(end)]));
  // Vitest prints only the frames of a stack, but it does print `codeFrame`.
  if ('__vitest_worker__' in globalThis) defineHidden(error, 'codeFrame', NEWLINE + text);
}

/** Removes the helper's two frames, which are just above `frames`, the program's own. */
export function removeHelperFrames(error: Error, frames: string): void {
  const own = frames.split(NEWLINE).filter(Boolean);
  const lines = String(error.stack).split(NEWLINE);
  const start = lines.indexOf(own[0] as string);
  if (start < 2) return;
  // This also restores the program's frames that the helper's had pushed past the stack limit.
  const kept = [...lines.slice(0, start - 2), ...own.slice(0, lines.length - start + 2)];
  Reflect.set(error, 'stack', joinLines(kept));
}
