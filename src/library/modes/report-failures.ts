// Node's assertions can only throw. For `warn` and `observe`, a wrapper catches their failures and
// passes them to a handler. Our own assertions need no wrapper, as they call the handler directly.
import type { Caller, ErrorClass, FailureHandler } from '../failure/error';
import { currentExplainedCall } from '../failure/explained-call';
import { recoverFalsyError } from '../failure/falsy';
import { captureFrames, replaceFrames } from '../failure/stack';
import { isAsyncMember } from './map-assertions';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What a host tells the wrapper about its assertions. */
export interface ReportingOptions {
  readonly AssertionError: ErrorClass;
  /** Whether the program's message function returned this error, for the assertion to throw. */
  readonly isFromMessageFunction?: (error: unknown) => boolean;
  /** Corrects the message of `ok`, which quotes the wrapper's call and not the program's. */
  readonly quoteCall?: (error: Error, frames: string) => void;
  /** Returns a form of the assertion that builds no error for a failure that was already reported. */
  readonly skipKnownFailure?: (
    name: string,
    assertion: Method,
    isAlreadyReported: () => unknown,
  ) => Method | undefined;
}

/** Wraps an assertion. Its stacks start at the call of `caller`, or else of the wrapper. */
export type ReportFailures = (
  report: FailureHandler,
  name: string,
  assertion: unknown,
  caller?: Caller,
) => Method;

function wrapAssertion(
  options: ReportingOptions,
  report: FailureHandler,
  name: string,
  assertion: unknown,
  caller?: Caller,
): Method {
  /** An async assertion brings the `frames` of its call, which has left the stack by now. */
  function handleError(error: unknown, args: unknown[], frames?: string): void {
    // An error that was given as the message is a failure too. Any other error is the program's own.
    const isGiven = args.includes(error) || options.isFromMessageFunction?.(error);
    if (!isGiven && !(error instanceof options.AssertionError)) throw error;
    if (!frames && isAlreadyReported()) return;
    const explained = frames ? undefined : currentExplainedCall();
    frames ??= captureFrames(calledFunction());
    if (!isGiven) {
      if (name === 'ok' && args.length > 0 && !explained)
        options.quoteCall?.(error as Error, frames);
      replaceFrames(error as Error, frames);
    }
    report(error as Error, frames, isGiven ? undefined : explained?.amend(error as Error));
  }

  /** The function that the program itself called. */
  const calledFunction = (): Caller => currentExplainedCall()?.entry ?? caller ?? wrapper;
  const isAlreadyReported = (): boolean | undefined => report.isAlreadyReported?.(calledFunction());
  const method =
    (report.isAlreadyReported &&
      options.skipKnownFailure?.(name, assertion as Method, isAlreadyReported)) ??
    assertion;

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    if (name === 'ok' && !args[0] && isAlreadyReported()) return;
    try {
      const result: unknown = Reflect.apply(method as Method, this, args);
      if (!isAsyncMember(name)) return result;
      const frames = captureFrames(wrapper);
      return (result as Promise<void>).catch((error) => handleError(error, args, frames));
    } catch (error) {
      handleError(recoverFalsyError(error, assertion, args, wrapper), args);
    }
  }
  return wrapper;
}

export const createReportFailures = (options: ReportingOptions): ReportFailures =>
  wrapAssertion.bind(undefined, options);
