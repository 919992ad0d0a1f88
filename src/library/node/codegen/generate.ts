// The only place where the library turns a string into code.
import { isReference } from '../../language/values';

let isAllowed = true;
let serial = 0;

// V8 keeps every distinct source in memory, so the serial numbers are reused after this many.
const SERIAL_LIMIT = 1024;

/**
 * Runs `body` with `inputs` in scope and returns its result. Returns `undefined` if the runtime
 * forbids generated code. After one refusal it does not try again, because a web page reports each
 * refusal to its Content Security Policy endpoint.
 */
export function generate<T>(inputs: Record<string, unknown>, body: string): T | undefined {
  if (!isAllowed) return undefined;
  let factory: (...values: unknown[]) => T;
  try {
    // V8 shares type feedback between functions with equal source, which slows them all. The serial
    // number makes each source different.
    const source = `"use strict";${body}//${serial++ % SERIAL_LIMIT}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- users' text enters only as inputs or escaped literals
    factory = new Function(...Object.keys(inputs), source) as typeof factory;
  } catch {
    isAllowed = false;
    return undefined;
  }
  return factory(...Object.values(inputs));
}

const confirmedErrors = new WeakSet<object>();

/**
 * Runs the ordinary check of a value after generated code has thrown. If that throws too, the error is
 * the program's own, and generated code further up the stack passes it on. Otherwise checks that call
 * each other through predicates would take twice as long for each level.
 */
export function fallBack<T>(thrown: unknown, check: (value: unknown) => T, value: unknown): T {
  if (confirmedErrors.has(thrown as object)) throw thrown;
  try {
    return check(value);
  } catch (error) {
    if (isReference(error)) confirmedErrors.add(error);
    throw error;
  }
}
