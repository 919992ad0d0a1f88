// Where explained code tells any copy of the library about the call that it is making.
import type { Caller } from './error';

export interface ExplainedCall {
  /** The function that the program itself called. */
  readonly entry: Caller;
  /** Explains the error. It gives the explanation back if that is no part of the message. */
  amend(error: Error): string | undefined;
}

export interface Channel {
  call?: ExplainedCall | undefined;
}

export const CHANNEL = Symbol.for('assert-prime.explaining');

export const currentExplainedCall = (): ExplainedCall | undefined =>
  (globalThis as { [CHANNEL]?: Channel })[CHANNEL]?.call;
