// Recognises functions that a program may give as a check, but whose result is never a verdict.
import * as catalogue from '../catalogue';
import { readFunctionCode } from '../language/function-code';
import { isNative, type Constructor } from '../language/realm';
import { isFunction } from '../language/values';
import { noop } from '../modes/no-ops';
import { knownAssertions } from '../registry/forms';
import type { Form } from '../registry/names';

const SPEC_SUFFIXES: Record<Form, string> = {
  standard: '',
  optional: '?',
  arrayOf: '[]',
  optionalArrayOf: '[]?',
};

/** An async function or a generator always returns an object, and an assertion returns nothing. */
export function invalidCheckReason(check: unknown): string | undefined {
  if (!isFunction(check)) return 'must be a function';
  if (check === noop || knownAssertions.has(check)) {
    const member = knownAssertions.get(check);
    const text = member && `'${member.type.name}${SPEC_SUFFIXES[member.form]}'`;
    const advice = member
      ? `the spec ${text} or assert.is.${member.name}`
      : 'a member of assert.is';
    return `must not be an assertion; use ${advice}`;
  }
  if (Object.getPrototypeOf(check) === Function.prototype) return undefined;
  const unsuitable = [catalogue.asyncFunc, catalogue.generatorFunc, catalogue.asyncGeneratorFunc];
  return unsuitable.some((entry) => entry.check(check))
    ? 'must not be async or a generator'
    : undefined;
}

/**
 * An inline spec is parsed on each call, so this remembers the functions whose text has been read
 * and showed no sign of a constructor.
 * `Boolean` is here from the start, because programs use it as a test for a truthy value.
 */
const plainFunctions = new WeakSet<object>([Boolean]);

function hasMembers(prototype: object): boolean {
  for (const key in prototype) if (key !== 'constructor' && !(key in {})) return true;
  return false;
}

/**
 * As a predicate, `String` or `Buffer` would pass nearly anything. An ordinary function counts as a
 * constructor if its prototype has members, or if it tests that it was called with `new`. Wrappers
 * such as lodash's make that test too, so the name must also look like that of a class.
 */
export function isConstructor(fn: Constructor): boolean {
  if (fn.prototype === undefined) return false;
  if (hasMembers(fn.prototype as object)) return true;
  if (plainFunctions.has(fn)) return false;
  const name = String(fn.name);
  const result =
    catalogue.class.check(fn) ||
    isNative(fn, name) ||
    (/^[A-Z][a-z]{2}/.test(name) && readFunctionCode(fn).includes(` this instanceof ${name} `));
  if (!result) plainFunctions.add(fn);
  return result;
}
