// Our versions of Node's assertions about values: `ok`, `equal`, `match` and the like.
import * as catalogue from '../catalogue';
import { throwError } from '../failure/error';
import { printPath } from '../failure/path';
import { preview } from '../failure/preview';
import { joinLines } from '../language/lines';
import { isError } from '../language/realm';
import { withCode, requireType } from './arguments';
import {
  ABSENT,
  areLooselyEqual,
  findDifference,
  type Difference,
  type EqualityMode,
} from './difference';
import { failWithMessage, type Call, type Method } from './fail';

type Compare = (actual: unknown, expected: unknown, call: Call) => Difference | undefined;

const formatValue = (value: unknown): string => (value === ABSENT ? '(nothing)' : preview(value));

export function describeDifference({ path, actual, expected }: Difference): string {
  const location = path.length > 0 ? ` They first differ at ${printPath('actual', path)}:` : '';
  const left = formatValue(actual);
  const right = formatValue(expected);
  // Two long strings may differ only after the end of their previews.
  let commonLength = 0;
  if (left === right && typeof actual === 'string' && typeof expected === 'string') {
    while (commonLength < actual.length && actual[commonLength] === expected[commonLength])
      commonLength++;
    const rest = { actual: actual.slice(commonLength), expected: expected.slice(commonLength) };
    const start = `from character ${commonLength} on`;
    return joinLines([location, '', start + describeDifference({ path: [], ...rest })]);
  }
  const note = 'They print alike, but differ in identity, class or a part not shown.';
  const lines = [location, '', `  actual:   ${left}`, `  expected: ${right}`, ''];
  return joinLines(left === right ? lines.concat(note, '') : lines);
}

/** `isPositive` is true for an assertion such as `equal`, and false for `notEqual`. */
function createComparison(
  operator: string,
  description: string,
  compare: Compare,
  isPositive: boolean,
): Method {
  return (call, args) => {
    if (args.length < 2) {
      throw withCode(
        new TypeError('Both "actual" and "expected" must be given.'),
        'ERR_MISSING_ARGS',
      );
    }
    const { 0: actual, 1: expected } = args;
    const difference = compare(actual, expected, call);
    if (!difference === isPositive) return;
    const message = difference
      ? `The values must be ${description}.${describeDifference(difference)}`
      : joinLines([
          `The values must not be ${description}, and are:`,
          '',
          `  ${preview(actual)}`,
          '',
        ]);
    failWithMessage(call, { actual, expected, operator, message }, args.slice(2));
  };
}

const compareShallowly =
  (areEqual: (a: unknown, b: unknown) => boolean): Compare =>
  (actual, expected) =>
    areEqual(actual, expected) ? undefined : { path: [], actual, expected };

const compareDeeply =
  (mode: EqualityMode): Compare =>
  (actual, expected, { skipPrototype }) =>
    findDifference(actual, expected, mode === 'strict' && skipPrototype ? 'anyClass' : mode);

/** `ok` and `match` treat a message of `null` or `undefined` as no message. */
const dropNullishMessage = (messageArgs: unknown[]): unknown[] =>
  (messageArgs[0] ?? null) === null ? [] : messageArgs;

function createMatchAssertion(operator: string, isPositive: boolean): Method {
  return (call, args) => {
    const { 0: actual, 1: expected } = args;
    const messageArgs = args.slice(2);
    requireType(catalogue.regexp.check(expected), 'regexp', 'an instance of RegExp', expected);
    if (typeof actual === 'string' && (expected as RegExp).test(actual) === isPositive) return;
    const message = `A string that ${isPositive ? 'matches' : 'does not match'} ${String(expected)} is required; received ${preview(actual)}`;
    failWithMessage(
      call,
      { actual, expected, operator, message },
      dropNullishMessage(messageArgs),
      messageArgs.length === 0,
    );
  };
}

export const partialDeepStrictEqual = createComparison(
  'partialDeepStrictEqual',
  'partially and strictly deep-equal',
  compareDeeply('partial'),
  true,
);

export const ok: Method = (call, args) => {
  const actual = args[0];
  if (actual) return;
  const messageArgs = args.slice(1);
  const message = `A truthy value is required; received ${args.length > 0 ? preview(actual) : 'no argument'}`;
  failWithMessage(
    call,
    { actual, expected: true, operator: '==', message },
    dropNullishMessage(messageArgs),
    dropNullishMessage(messageArgs).length === 0,
  );
};

export const fail: Method = (call, { 0: userMessage }) => {
  if (isError(userMessage)) throwError(userMessage);
  call.fail({
    operator: 'fail',
    message: String((userMessage as string | undefined) ?? 'Failed'),
    generatedMessage: !userMessage,
  });
};

export const equal: Method = createComparison(
  '==',
  'loosely equal',
  compareShallowly(areLooselyEqual),
  true,
);

export const notEqual: Method = createComparison(
  '!=',
  'loosely equal',
  compareShallowly(areLooselyEqual),
  false,
);

export const strictEqual: Method = createComparison(
  'strictEqual',
  'strictly equal',
  compareShallowly(Object.is),
  true,
);

export const notStrictEqual: Method = createComparison(
  'notStrictEqual',
  'strictly equal',
  compareShallowly(Object.is),
  false,
);

export const deepEqual: Method = createComparison(
  'deepEqual',
  'loosely deep-equal',
  compareDeeply('loose'),
  true,
);

export const notDeepEqual: Method = createComparison(
  'notDeepEqual',
  'loosely deep-equal',
  compareDeeply('loose'),
  false,
);

export const deepStrictEqual: Method = createComparison(
  'deepStrictEqual',
  'strictly deep-equal',
  compareDeeply('strict'),
  true,
);

export const notDeepStrictEqual: Method = createComparison(
  'notDeepStrictEqual',
  'strictly deep-equal',
  compareDeeply('strict'),
  false,
);

export const match: Method = createMatchAssertion('match', true);

export const doesNotMatch: Method = createMatchAssertion('doesNotMatch', false);

export const ifError: Method = (call, { 0: actual }) => {
  if (actual === null || actual === undefined) return;
  const message = `ifError got unwanted exception: ${(isError(actual) && actual.message) || preview(actual)}`;
  call.fail({ actual, expected: null, operator: 'ifError', message, generatedMessage: false });
};
