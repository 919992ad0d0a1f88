// Our versions of `throws`, `rejects`, `doesNotThrow` and `doesNotReject`.
import * as catalogue from '../catalogue';
import { throwError } from '../failure/error';
import { preview } from '../failure/preview';
import { NEWLINE } from '../language/lines';
import { isError } from '../language/realm';
import { isFunction, isObject, type AnyRecord } from '../language/values';
import { withCode, requireType, requireUnambiguous, requireValue } from './arguments';
import { describeDifference } from './comparisons';
import { ABSENT, findDifference } from './difference';
import type { Call, Method } from './fail';

/** A list that holds the thrown value, or is empty if nothing was thrown. */
type Outcome = [thrown?: unknown];

type CheckOutcome = (call: Call, operator: string, outcome: Outcome, args: unknown[]) => void;

const isRegExp = catalogue.regexp.check as (value: unknown) => value is RegExp;

function getOutcome(fn: unknown): Outcome {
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

async function awaitOutcome(subject: unknown): Promise<Outcome> {
  const promise = isFunction(subject) ? subject() : subject;
  if (isFunction(subject) && !isPromiseLike(promise)) {
    const message = `The function must return a promise. It returned ${preview(promise)}`;
    throw withCode(new TypeError(message), 'ERR_INVALID_RETURN_VALUE');
  }
  requireType(isPromiseLike(promise), 'promiseFn', 'a function or a promise', promise);
  try {
    await promise;
    return [];
  } catch (error) {
    return [error];
  }
}

/**
 * Returns why the thrown value does not match a class, a validation function or a pattern, or
 * `undefined` if it matches.
 */
function findMatcherMismatch(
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

function findPropertyMismatch(actual: AnyRecord, expected: AnyRecord): string | undefined {
  const keys = Object.keys(expected).concat(isError(expected) ? ['name', 'message'] : []);
  requireValue(keys.length > 0, 'The "error" argument must have a property', expected);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    const actualValue = key in actual ? actual[key] : ABSENT;
    const expectedValue = expected[key];
    if (
      typeof actualValue === 'string' &&
      isRegExp(expectedValue) &&
      expectedValue.test(actualValue)
    )
      continue;
    const difference = findDifference(actualValue, expectedValue, 'strict');
    if (difference) return (difference.path.unshift(key), describeDifference(difference));
  }
  return undefined;
}

const getErrorNoun = (operator: string): string =>
  /reject/i.test(operator) ? 'rejection' : 'exception';

/** If the expected error is left out, the message is the first argument. */
const parseArguments = ({
  0: first,
  1: second,
}: unknown[]): { expected?: unknown; userMessage?: string } =>
  typeof first === 'string'
    ? { userMessage: first }
    : { expected: first, userMessage: second as string };

const requireThrown: CheckOutcome = (call, operator, outcome, args) => {
  const actual = outcome[0];
  const first = args[0];
  const { expected, userMessage } = parseArguments(args);
  const isString = typeof first === 'string';
  const isValid = isString
    ? args.length === 1
    : isFunction(first) || typeof (first ?? {}) === 'object';
  requireType(isValid, 'error', 'a function, an error, a pattern or an object', first);
  const text = isObject(actual) ? actual.message : actual;
  requireUnambiguous(!isString || text !== first, "it is the thrown error's own");

  if (outcome.length === 0) {
    const { name } = (expected ?? {}) as { name?: string };
    const message = `Missing expected ${getErrorNoun(operator)}${name ? ` (${name})` : ''}${userMessage ? `: ${userMessage}` : '.'}`;
    call.fail({ expected, operator, message, generatedMessage: false });
  }
  if (!expected) return;

  let reason: string | undefined;
  if (isFunction(expected) || isRegExp(expected)) {
    reason = findMatcherMismatch(actual, expected);
    reason &&= ` ${reason}; received ${preview(actual)}`;
  } else if (isObject(actual)) {
    reason = findPropertyMismatch(actual, expected as AnyRecord);
    if (reason && isError(userMessage)) throwError(userMessage);
  } else {
    reason = describeDifference({ path: [], actual, expected });
  }
  if (!reason) return;
  const message = String(
    userMessage || `The ${getErrorNoun(operator)} is not the expected one.${reason}`,
  );
  call.fail({ actual, expected, operator, message, generatedMessage: !userMessage });
};

const forbidThrown: CheckOutcome = (call, operator, outcome, args) => {
  if (outcome.length === 0) return;
  const actual = outcome[0];
  const { expected, userMessage } = parseArguments(args);
  if (expected) {
    requireType(
      isFunction(expected) || isRegExp(expected),
      'expected',
      'a function or a pattern',
      expected,
    );
    if (findMatcherMismatch(actual, expected)) throw actual;
  }
  const message = `Got unwanted ${getErrorNoun(operator)}${userMessage ? `: ${userMessage}` : '.'}${NEWLINE}${preview(actual)}`;
  call.fail({ actual, expected, operator, message, generatedMessage: false });
};

const createSyncAssertion =
  (checkOutcome: CheckOutcome, operator: string): Method =>
  (call, args) =>
    checkOutcome(call, operator, getOutcome(args[0]), args.slice(1));

const createAsyncAssertion =
  (checkOutcome: CheckOutcome, operator: string): Method =>
  async (call, args) =>
    checkOutcome(call, operator, await awaitOutcome(args[0]), args.slice(1));

export const throws: Method = createSyncAssertion(requireThrown, 'throws');

export const doesNotThrow: Method = createSyncAssertion(forbidThrown, 'doesNotThrow');

export const rejects: Method = createAsyncAssertion(requireThrown, 'rejects');

export const doesNotReject: Method = createAsyncAssertion(forbidThrown, 'doesNotReject');
