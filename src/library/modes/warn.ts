import type { Report } from '../failure/error';
import { framesAt } from '../failure/stack';
import { put } from '../language/properties';

export function emitWarning(warning: Error | string): void {
  const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  if (host?.emitWarning) host.emitWarning(warning);
  else console.warn(warning);
}

const MOST_PLACES = 1000;

/** Reports the first failure of each place in the code. Past a bound, the oldest is forgotten. */
export function createWarner(): Report {
  const places = new Set<string>();
  return (error, from, explanation = '') => {
    // A built-in such as `forEach` has a frame, but no line.
    const place =
      /.*:\d+:\d+\)?/.exec(typeof from === 'string' ? from : framesAt(from))?.[0] ?? error.message;
    if (places.has(place)) return;
    if (places.size === MOST_PLACES) places.delete(places.values().next().value as string);
    places.add(place);
    // Node prints a warning's `detail`, and its stack only under --trace-warnings.
    if (place !== error.message && !('detail' in error)) put(error, 'detail', explanation + place);
    emitWarning(error);
  };
}
