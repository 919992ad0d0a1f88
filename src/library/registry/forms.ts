// Makes the assertions and predicates of a type, in its four forms: `string`, `optionalString`,
// `arrayOfString` and `optionalArrayOfString`.
//
// Each assertion holds its check as a constant, and does all other work in one call when it fails.
// V8 inlines only a limited amount of code into a caller, and counts code that never runs.
import type { Check } from '../language/values';
import { safeRead } from '../failure/describe';
import type { Raise } from '../failure/error';
import type { Failure, MessageStyle } from '../failure/message';
import type { Form } from './names';
import { ALL_PASS, NOT_AN_ARRAY, type Scanner } from './scan';
import type { Type } from './type';
import type { Member } from './type-table';

export type Assertion = (value: unknown, label?: unknown) => void;

/** How the assertions of one mode, such as that of `assert.strict`, word and report a failure. */
export interface FailureOptions {
  readonly raise: Raise;
  readonly style: MessageStyle;
}

function readActual(type: Type, value: unknown): unknown {
  try {
    return type.actual(value);
  } catch {
    // An error from the program's `actual` function must not hide the real failure.
    return typeof value;
  }
}

/** `index` is that of the bad element, for an array form. */
function createFailure(
  type: Type,
  subject: unknown,
  expected: string,
  index = NOT_AN_ARRAY,
): Failure {
  const inElement = index >= 0;
  const value = inElement ? safeRead(subject, index) : subject;
  const inner =
    inElement || expected === type.name ? type.custom?.findInnerFailure(value) : undefined;
  return {
    value,
    ...inner,
    expected,
    path: [...(inElement ? [index] : []), ...(inner?.path ?? [])],
    expectedAtPath: inner?.path.length ? inner.expected : inElement ? type.name : expected,
    actual: readActual(type, subject),
    operator: type.operator,
  };
}

type Fail = (value: unknown, label: unknown, index?: number) => void;

function createFormFunction(form: Form, check: Check, scanner: Scanner, fail: Fail): Assertion {
  switch (form) {
    case 'standard':
      return function standard(value: unknown, label?: unknown): void {
        if (!check(value)) fail(value, label);
      };
    case 'optional':
      return function optional(value: unknown, label?: unknown): void {
        if (value !== undefined && value !== null && !check(value)) fail(value, label);
      };
    case 'arrayOf':
      return function arrayOf(value: unknown, label?: unknown): void {
        const index = scanner.scan(value);
        if (index !== ALL_PASS) fail(value, label, index);
      };
    case 'optionalArrayOf':
      return function optionalArrayOf(value: unknown, label?: unknown): void {
        if (value === undefined || value === null) return;
        const index = scanner.scan(value);
        if (index !== ALL_PASS) fail(value, label, index);
      };
  }
}

export function createAssertion(type: Type, form: Form, options: FailureOptions): Assertion {
  const assertion: Assertion = createFormFunction(
    form,
    type.check,
    type.scanner,
    (value, label, index) => {
      const expected = index === undefined ? type.name : `[${type.name}]`;
      options.raise(createFailure(type, value, expected, index), label, options.style, assertion);
    },
  );
  return assertion;
}

/** The assertions, which a spec refuses as predicates. The forms of a type have their `Member`. */
export const knownAssertions = new WeakMap<object, Member | undefined>();

export function markAsAssertion<T extends object>(assertion: T): T {
  knownAssertions.set(assertion, undefined);
  return assertion;
}

export function createNegatedAssertion(type: Type, raise: Raise): Assertion {
  const { check } = type;
  return markAsAssertion(function not(value: unknown, label?: unknown): void {
    if (check(value)) raise(createFailure(type, value, `not ${type.name}`), label, 'detailed', not);
  });
}

/** The name of each member of `assert.is`, for the messages of specs that use one as a predicate. */
export const predicateNames = new WeakMap<object, string>();

export function createPredicate({ check, scanner }: Type, form: Form): Check {
  switch (form) {
    case 'standard':
      return (value: unknown): boolean => check(value);
    case 'optional':
      return (value: unknown): boolean => value === undefined || value === null || check(value);
    case 'arrayOf':
      return (value: unknown): boolean => scanner.scan(value) === ALL_PASS;
    case 'optionalArrayOf':
      return (value: unknown): boolean =>
        value === undefined || value === null || scanner.scan(value) === ALL_PASS;
  }
}

export const createNegatedPredicate =
  ({ check }: Type): Check =>
  (value: unknown): boolean =>
    !check(value);
