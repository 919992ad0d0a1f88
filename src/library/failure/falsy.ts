// The error of Node's `ok`, for the code of ours that calls it on a program's behalf.
import { joinParagraphs, NEWLINE } from '../language/lines';
import { isError } from '../language/realm';
import type { Caller } from './error';
import { captureFrames, replaceFrames } from './stack';

export const FALSY_MESSAGE = 'The expression evaluated to a falsy value:';

/** The message that Node gives when it quotes a call. */
export const formatFalsyMessage = (call: string): string =>
  joinParagraphs([FALSY_MESSAGE, call]) + NEWLINE;

/** Node's parser is Acorn, whose errors have this field. */
const isTokeniserError = (error: unknown): boolean => isError(error) && 'raisedAt' in error;

/**
 * Node's `ok` tokenises the line of its caller, and throws a SyntaxError if that line starts inside a
 * template literal. In a minified bundle, our line may do so although the program's line does not.
 * This returns the error that `ok` meant to throw, with a stack that starts at the call of `caller`.
 * It returns any other error as it is.
 */
export function recoverFalsyError(
  thrown: unknown,
  ok: unknown,
  args: unknown[],
  caller: Caller,
): unknown {
  if (args[0] || (args[1] ?? null) !== null || !isTokeniserError(thrown)) return thrown;
  try {
    // With a message, Node does not read the line.
    (ok as (value: unknown, message: string) => void)(args[0], FALSY_MESSAGE);
  } catch (error) {
    replaceFrames(error as Error, captureFrames(caller));
    return Object.assign(error as Error, { generatedMessage: true });
  }
  return thrown;
}
