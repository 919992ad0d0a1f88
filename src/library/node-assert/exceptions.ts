// Node's assertions about what a function throws or a promise rejects with.
import * as catalogue from '../catalogue';
import { throwError } from '../failure/error';
import { preview } from '../failure/preview';
import { isError, isFunction, isObject, type AnyRecord } from '../language/realm';
import { coded, requireType, requireUnambiguous, requireValue } from './arguments';
import { tell } from './comparisons';
import { ABSENT, findDifference } from './difference';
import type { Call, Method } from './fail';

/** What was thrown, in a list that is empty if nothing was. */
type Outcome = [thrown?: unknown];

type Judge = (call: Call, operator: string, outcome: Outcome, args: unknown[]) => void;

const isRegExp = catalogue.regexp.check as (value: unknown) => value is RegExp;

function outcomeOf(fn: unknown): Outcome {
  requireType(isFunction(fn), 'fn', 'of type function', fn);
  try {
    fn();
    return [];
  } catch (error) {
    return [error];
  }
}

const isPromiseLike = (value: unknown): boolean =>
  isObject(value) && isFunction(value.then) && isFunction(value.catch);

async function settle(subject: unknown): Promise<Outcome> {
  const promise = isFunction(subject) ? subject() : subject;
  if (isFunction(subject) && !isPromiseLike(promise)) {
    const message = `The function must return a promise. It returned ${preview(promise)}`;
    throw coded(new TypeError(message), 'ERR_INVALID_RETURN_VALUE');
  }
  requireType(isPromiseLike(promise), 'promiseFn', 'a function or a promise', promise);
  try {
    await promise;
    return [];
  } catch (error) {
    return [error];
  }
}

/** Why a class, a validation function or a pattern does not take what was thrown, if so. */
function whyNotTaken(
  actual: unknown,
  expected: RegExp | ((value: unknown) => unknown),
): string | undefined {
  if (isRegExp(expected)) {
    return expected.test(String(actual)) ? undefined : `It must match ${String(expected)}`;
  }
  if (expected.prototype !== undefined && actual instanceof expected) return undefined;
  if (Object.prototype.isPrototypeOf.call(Error, expected))
    return `It must be an instance of ${expected.name}`;
  const result = expected.call({}, actual);
  return result === true
    ? undefined
    : `The validation function returned ${preview(result)}, not true`;
}

function whyNotLike(actual: AnyRecord, expected: AnyRecord): string | undefined {
  const keys = Object.keys(expected).concat(isError(expected) ? ['name', 'message'] : []);
  requireValue(keys.length > 0, 'The "error" argument must have a property', expected);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    const found = key in actual ? actual[key] : ABSENT;
    const wanted = expected[key];
    if (typeof found === 'string' && isRegExp(wanted) && wanted.test(found)) continue;
    const difference = findDifference(found, wanted, 'strict');
    if (difference) return (difference.path.unshift(key), tell(difference));
  }
  return undefined;
}

const nounOf = (operator: string): string => (/reject/i.test(operator) ? 'rejection' : 'exception');

/** The expected error may be left out, and the message then comes first. */
const partsOf = ({ 0: first, 1: second }: unknown[]): { expected?: unknown; given?: string } =>
  typeof first === 'string' ? { given: first } : { expected: first, given: second as string };

const requireThrown: Judge = (call, operator, outcome, args) => {
  const actual = outcome[0];
  const first = args[0];
  const { expected, given } = partsOf(args);
  const isText = typeof first === 'string';
  const isValid = isText
    ? args.length === 1
    : isFunction(first) || typeof (first ?? {}) === 'object';
  requireType(isValid, 'error', 'a function, an error, a pattern or an object', first);
  const text = isObject(actual) ? actual.message : actual;
  requireUnambiguous(!isText || text !== first, "it is the thrown error's own");

  if (outcome.length === 0) {
    const { name } = (expected ?? {}) as { name?: string };
    const message = `Missing expected ${nounOf(operator)}${name ? ` (${name})` : ''}${given ? `: ${given}` : '.'}`;
    call.fail({ expected, operator, message, generatedMessage: false });
  }
  if (!expected) return;

  let reason: string | undefined;
  if (isFunction(expected) || isRegExp(expected)) {
    reason = whyNotTaken(actual, expected);
    reason &&= ` ${reason}; received ${preview(actual)}`;
  } else if (isObject(actual)) {
    reason = whyNotLike(actual, expected as AnyRecord);
    if (reason && isError(given)) throwError(given);
  } else {
    reason = tell({ path: [], actual, expected });
  }
  if (!reason) return;
  const message = String(given || `The ${nounOf(operator)} is not the expected one.${reason}`);
  call.fail({ actual, expected, operator, message, generatedMessage: !given });
};

const forbidThrown: Judge = (call, operator, outcome, args) => {
  if (outcome.length === 0) return;
  const actual = outcome[0];
  const { expected, given } = partsOf(args);
  if (expected) {
    requireType(
      isFunction(expected) || isRegExp(expected),
      'expected',
      'a function or a pattern',
      expected,
    );
    if (whyNotTaken(actual, expected)) throw actual;
  }
  const message = `Got unwanted ${nounOf(operator)}${given ? `: ${given}` : '.'}\n${preview(actual)}`;
  call.fail({ actual, expected, operator, message, generatedMessage: false });
};

const now =
  (judge: Judge, operator: string): Method =>
  (call, args) =>
    judge(call, operator, outcomeOf(args[0]), args.slice(1));

const later =
  (judge: Judge, operator: string): Method =>
  async (call, args) =>
    judge(call, operator, await settle(args[0]), args.slice(1));

export const throws: Method = now(requireThrown, 'throws');

export const doesNotThrow: Method = now(forbidThrown, 'doesNotThrow');

export const rejects: Method = later(requireThrown, 'rejects');

export const doesNotReject: Method = later(forbidThrown, 'doesNotReject');
