// The host's own assertions can only throw. These catch their failures and report them.
import type { Caller, ErrorClass, FailureHandler } from '../failure/error';
import { currentExplainedCall } from '../failure/explaining';
import { captureFrames, replaceFrames } from '../failure/stack';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface NodeAssertSupport {
  readonly AssertionError: ErrorClass;
  /** Mends a message of `ok` that quotes its caller, which was the wrapper. */
  readonly requote?: (error: Error, frames: string) => void;
  /** Makes an assertion build no error where its failure `isKnown`, if it can. */
  readonly skipKnownFailure?: (
    name: string,
    assertion: Method,
    isKnown: () => unknown,
  ) => Method | undefined;
}

export const isAsyncMember = (name: string): boolean =>
  name === 'rejects' || name === 'doesNotReject';

export function reportFailures(
  host: NodeAssertSupport,
  report: FailureHandler,
  name: string,
  assertion: unknown,
  caller?: Caller,
): (...args: unknown[]) => unknown {
  function take(error: unknown, args: unknown[], frames?: string): void {
    // An error that was given as the message is a failure too. Any other is the program's own.
    const isGiven = args.includes(error);
    if (!isGiven && !(error instanceof host.AssertionError)) throw error;
    if (!frames && isKnown()) return;
    const explained = frames ? undefined : currentExplainedCall();
    frames ??= captureFrames(entryOf());
    if (!isGiven) {
      if (name === 'ok' && args.length > 0 && !explained) host.requote?.(error as Error, frames);
      replaceFrames(error as Error, frames);
    }
    report(error as Error, frames, isGiven ? undefined : explained?.amend(error as Error));
  }

  const entryOf = (): Caller => currentExplainedCall()?.entry ?? caller ?? watched;
  const isKnown = (): boolean | undefined => report.isAlreadyReported?.(entryOf());
  const method =
    (report.isAlreadyReported && host.skipKnownFailure?.(name, assertion as Method, isKnown)) ??
    assertion;

  function watched(this: unknown, ...args: unknown[]): unknown {
    if (name === 'ok' && !args[0] && isKnown()) return;
    try {
      const result: unknown = Reflect.apply(method as Method, this, args);
      if (!isAsyncMember(name)) return result;
      // By the time that it fails, the caller has left the stack.
      const frames = captureFrames(watched);
      return (result as Promise<void>).catch((error) => take(error, args, frames));
    } catch (error) {
      take(error, args);
    }
  }
  return watched;
}
