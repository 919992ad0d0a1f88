// Explained code publishes the call that it is making on a global symbol. That lets `warn` and
// `observe` explain a failure that is never thrown, in any copy of the library.
import type { Caller } from './error';

export interface ExplainedCall {
  /** The function that the program itself called. */
  readonly entry: Caller;
  /** Adds the explanation to the error. It returns the explanation if that did not go into the message. */
  amend(error: Error): string | undefined;
}

export interface Channel {
  call?: ExplainedCall | undefined;
}

export const CHANNEL = Symbol.for('assert-prime.explaining');

export const currentExplainedCall = (): ExplainedCall | undefined =>
  (globalThis as { [CHANNEL]?: Channel })[CHANNEL]?.call;
