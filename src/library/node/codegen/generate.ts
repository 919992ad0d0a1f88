let isAllowed = true;
let serial = 0;

// V8 keeps each distinct source, so the numbers come round again.
const SERIAL_LIMIT = 1024;

/**
 * Runs `body` with `inputs` in scope and gives its result, or `undefined` where the host forbids
 * generated code. It asks only once, as a page reports each refusal to its CSP endpoint.
 */
export function generate<T>(inputs: Record<string, unknown>, body: string): T | undefined {
  if (!isAllowed) return undefined;
  let factory: (...values: unknown[]) => T;
  try {
    // V8 shares type feedback between equal sources; the serial number keeps each one's own.
    const source = `"use strict";${body}//${serial++ % SERIAL_LIMIT}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- users' text enters only as inputs or escaped literals
    factory = new Function(...Object.keys(inputs), source) as typeof factory;
  } catch {
    isAllowed = false;
    return undefined;
  }
  return factory(...Object.values(inputs));
}
