// Node's assertions about values.
import * as catalogue from '../catalogue';
import { throwError } from '../failure/error';
import { printPath } from '../failure/path';
import { preview } from '../failure/preview';
import { isError } from '../language/realm';
import { coded, requireType } from './arguments';
import {
  ABSENT,
  areLooselyEqual,
  findDifference,
  type Difference,
  type EqualityMode,
} from './difference';
import { failWithMessage, type Call, type Method } from './fail';

type Compare = (actual: unknown, expected: unknown, call: Call) => Difference | undefined;

const show = (value: unknown): string => (value === ABSENT ? '(nothing)' : preview(value));

export function tell({ path, actual, expected }: Difference): string {
  const place = path.length > 0 ? ` They first differ at ${printPath('actual', path)}:` : '';
  const left = show(actual);
  const right = show(expected);
  // Two long texts may part only after what a preview shows.
  let same = 0;
  if (left === right && typeof actual === 'string' && typeof expected === 'string') {
    while (same < actual.length && actual[same] === expected[same]) same++;
    return `${place}\n\nfrom character ${same} on${tell({ path: [], actual: actual.slice(same), expected: expected.slice(same) })}`;
  }
  const note =
    left === right
      ? '\n\nThey print alike, but differ in identity, class or a part not shown.'
      : '';
  return `${place}\n\n  actual:   ${left}\n  expected: ${right}${note}\n`;
}

function comparing(operator: string, relation: string, compare: Compare, wanted: boolean): Method {
  return (call, args) => {
    if (args.length < 2) {
      throw coded(new TypeError('Both "actual" and "expected" must be given.'), 'ERR_MISSING_ARGS');
    }
    const { 0: actual, 1: expected } = args;
    const difference = compare(actual, expected, call);
    if (!difference === wanted) return;
    const message = difference
      ? `The values must be ${relation}.${tell(difference)}`
      : `The values must not be ${relation}, and are:\n\n  ${preview(actual)}\n`;
    failWithMessage(call, { actual, expected, operator, message }, args.slice(2));
  };
}

const shallowly =
  (areEqual: (a: unknown, b: unknown) => boolean): Compare =>
  (actual, expected) =>
    areEqual(actual, expected) ? undefined : { path: [], actual, expected };

const deeply =
  (rule: EqualityMode): Compare =>
  (actual, expected, { skipPrototype }) =>
    findDifference(actual, expected, rule === 'strict' && skipPrototype ? 'anyClass' : rule);

/** `ok` and `match` take `null` and `undefined` for no message. */
const optional = (given: unknown[]): unknown[] => ((given[0] ?? null) === null ? [] : given);

function matching(operator: string, wanted: boolean): Method {
  return (call, args) => {
    const { 0: actual, 1: expected } = args;
    const given = args.slice(2);
    requireType(catalogue.regexp.check(expected), 'regexp', 'an instance of RegExp', expected);
    if (typeof actual === 'string' && (expected as RegExp).test(actual) === wanted) return;
    const message = `A string that ${wanted ? 'matches' : 'does not match'} ${String(expected)} is required; received ${preview(actual)}`;
    failWithMessage(
      call,
      { actual, expected, operator, message },
      optional(given),
      given.length === 0,
    );
  };
}

export const partialDeepStrictEqual = comparing(
  'partialDeepStrictEqual',
  'partially and strictly deep-equal',
  deeply('partial'),
  true,
);

export const ok: Method = (call, args) => {
  const actual = args[0];
  if (actual) return;
  const given = args.slice(1);
  const message = `A truthy value is required; received ${args.length > 0 ? preview(actual) : 'no argument'}`;
  failWithMessage(
    call,
    { actual, expected: true, operator: '==', message },
    optional(given),
    optional(given).length === 0,
  );
};

export const fail: Method = (call, { 0: given }) => {
  if (isError(given)) throwError(given);
  call.fail({
    operator: 'fail',
    message: String((given as string | undefined) ?? 'Failed'),
    generatedMessage: !given,
  });
};

export const equal: Method = comparing('==', 'loosely equal', shallowly(areLooselyEqual), true);

export const notEqual: Method = comparing('!=', 'loosely equal', shallowly(areLooselyEqual), false);

export const strictEqual: Method = comparing(
  'strictEqual',
  'strictly equal',
  shallowly(Object.is),
  true,
);

export const notStrictEqual: Method = comparing(
  'notStrictEqual',
  'strictly equal',
  shallowly(Object.is),
  false,
);

export const deepEqual: Method = comparing(
  'deepEqual',
  'loosely deep-equal',
  deeply('loose'),
  true,
);

export const notDeepEqual: Method = comparing(
  'notDeepEqual',
  'loosely deep-equal',
  deeply('loose'),
  false,
);

export const deepStrictEqual: Method = comparing(
  'deepStrictEqual',
  'strictly deep-equal',
  deeply('strict'),
  true,
);

export const notDeepStrictEqual: Method = comparing(
  'notDeepStrictEqual',
  'strictly deep-equal',
  deeply('strict'),
  false,
);

export const match: Method = matching('match', true);

export const doesNotMatch: Method = matching('doesNotMatch', false);

export const ifError: Method = (call, { 0: actual }) => {
  if (actual === null || actual === undefined) return;
  const message = `ifError got unwanted exception: ${(isError(actual) && actual.message) || preview(actual)}`;
  call.fail({ actual, expected: null, operator: 'ifError', message, generatedMessage: false });
};
