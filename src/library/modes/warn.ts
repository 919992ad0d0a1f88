import type { Caller, FailureHandler } from '../failure/error';
import { captureFrames } from '../failure/stack';
import { defineValue } from '../language/properties';
import { tryOrUndefined } from '../language/realm';

export function emitWarning(warning: Error | string): void {
  const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  if (host?.emitWarning) host.emitWarning(warning);
  else console.warn(warning);
}

const MOST_PLACES = 1000;

/** A built-in such as `forEach` has a frame, but no line. Each frame takes time to print, so few are taken. */
function placeOf(from: Caller | string): string | undefined {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', Math.min(stackTraceLimit, 3));
  const frames = typeof from === 'string' ? from : captureFrames(from);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return /.*:\d+:\d+\)?/.exec(frames)?.[0];
}

/** Reports the first failure of each place in the code. Past a bound, the oldest is forgotten. */
export function createWarner(
  emit: (error: Error, detail: string) => void = emitWarning,
): FailureHandler {
  const places = new Set<string | undefined>();
  const report: FailureHandler = (error, from, explanation = '') => {
    const place = placeOf(from) ?? error.message;
    if (places.has(place)) return;
    if (places.size === MOST_PLACES) places.delete(places.values().next().value);
    places.add(place);
    // Node prints a warning's `detail`, and its stack only under --trace-warnings.
    if (place !== error.message && !('detail' in error))
      defineValue(error, 'detail', explanation + place);
    tryOrUndefined(() => emit(error, explanation + place));
  };
  report.isAlreadyReported = (from): boolean => places.has(placeOf(from));
  return report;
}
