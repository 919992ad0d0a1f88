// ASSERT_PRIME=warn: turns the first failure of each call site into a warning.
import type { Caller, FailureHandler } from '../failure/error';
import { captureFrames } from '../failure/stack';
import { defineValue } from '../language/properties';
import { tryOrUndefined } from '../language/values';
import { emitWarning } from './emit-warning';

export type EmitWarning = (error: Error, detail: string) => void;

const MAX_CALL_SITES = 1000;
/** Each stack frame takes time to capture, and the call site is nearly always the first. */
const MAX_FRAMES = 3;

const RUNTIME_FRAME = /[ (]node:/;

/** The nearest frames that have a line number. The frame of a built-in such as `forEach` has none. */
function nearestFrames(from: Caller | string): string[] {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', Math.min(stackTraceLimit, MAX_FRAMES));
  const frames = typeof from === 'string' ? from : captureFrames(from);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return frames.match(/.*:\d+:\d+\)?/g) ?? [];
}

/** Whether this frame is the program's own call. It is not when the runtime calls, as in `.then(fn)`. */
const isDirectCall = (frame: string | undefined): frame is string =>
  frame !== undefined && !RUNTIME_FRAME.test(frame) && !frame.includes(' at async ');

export function createWarner(emit: EmitWarning = emitWarning): FailureHandler {
  // When the set is full, the oldest call site is forgotten.
  const reported = new Set<string | undefined>();
  const callerIds = new WeakMap<Caller, number>();
  let callerCount = 0;

  /** Without a direct call, failures are told apart by the function that failed, and what it checked. */
  function indirectKey(error: Error & { path?: unknown }, from: Caller | string): string {
    if (typeof from === 'string') return error.message;
    if (!callerIds.has(from)) callerIds.set(from, callerCount++);
    return `${callerIds.get(from)} ${typeof error.path === 'string' ? error.path : error.message}`;
  }

  const report: FailureHandler = (error, from, explanation = '') => {
    const frames = nearestFrames(from);
    const callSite = frames.find((frame) => !RUNTIME_FRAME.test(frame)) ?? '';
    const key = isDirectCall(frames[0]) ? callSite : callSite + indirectKey(error, from);
    if (reported.has(key)) return;
    if (reported.size === MAX_CALL_SITES) reported.delete(reported.values().next().value);
    reported.add(key);
    // Node prints a warning's `detail`, but prints its stack only under --trace-warnings.
    const detail = explanation + callSite;
    if (detail && !('detail' in error)) defineValue(error, 'detail', detail);
    tryOrUndefined(() => emit(error, detail));
  };
  report.isAlreadyReported = (from): boolean => reported.has(nearestFrames(from)[0]);
  return report;
}
