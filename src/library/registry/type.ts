// The record of one type, and how it is made from a program's `{ check }` definition.
import * as catalogue from '../catalogue';
import { getTypeof, type Check, type BuiltInType } from '../catalogue/built-in-type';
import { isFunction, isObject } from '../language/values';
import type { Failure } from '../failure/message';
import { quote, requireArgument } from '../failure/arguments';
import { ignoreRejection } from '../modes/no-ops';
import { Scanner, type CreateArrayScan } from './scan';

/** A named check, either built in or registered. */
export interface Type {
  readonly name: string;
  readonly check: Check;
  readonly operator: string | undefined;
  readonly actual: (value: unknown) => unknown;
  readonly countsKeys: boolean | undefined;
  readonly scanner: Scanner;
  /**
   * The program's check function or parsed spec. A built-in type has none. Registering the same source
   * twice is allowed, but registering a different one under the same name is an error.
   */
  readonly source: unknown;
  /** For a type that is defined by a spec, finds the part of a value that made it fail. */
  readonly findInnerFailure: ((value: unknown) => Failure | undefined) | undefined;
}

export type CreateType = (
  name: string,
  entry: BuiltInType,
  source?: unknown,
  findInnerFailure?: Type['findInnerFailure'],
) => Type;

export const createTypeFactory =
  (createFastScan: CreateArrayScan | undefined): CreateType =>
  (name, { check, operator, actual = getTypeof, countsKeys }, source, findInnerFailure) => ({
    name,
    check,
    operator,
    actual,
    countsKeys,
    scanner: new Scanner(check, createFastScan),
    source,
    findInnerFailure,
  });

/** An async function or a generator always returns an object, so as a check it would pass any value. */
export function invalidCheckReason(check: unknown): string | undefined {
  if (!isFunction(check)) return 'must be a function';
  if (Object.getPrototypeOf(check) === Function.prototype) return undefined;
  const unsuitable = [catalogue.asyncFunc, catalogue.generatorFunc, catalogue.asyncGeneratorFunc];
  return unsuitable.some((entry) => entry.check(check))
    ? 'must not be async or a generator'
    : undefined;
}

/** A promise or a function is truthy, but is nearly always a mistake that would pass every value. */
function toBoolean(result: unknown, name: string): boolean {
  if (isFunction(result) || catalogue.thenable.check(result)) {
    ignoreRejection(result);
    const what = isFunction(result) ? 'function' : 'promise';
    throw new TypeError(`The check ${quote(name)} returned a ${what}, not a verdict.`);
  }
  return Boolean(result);
}

/** Marks a check that runs the program's code. Compiled specs do not reorder such checks. */
export function markUserCheck(check: Check): Check {
  (check as Check & { custom?: true }).custom = true;
  return check;
}

/** Wraps a program's predicate, so that it gets exactly one argument and returns a boolean. */
export const toCheck = (predicate: (value: unknown) => unknown, name: string): Check =>
  markUserCheck((value) => {
    const result = predicate(value);
    return result === true || (result !== false && toBoolean(result, name));
  });

export const isUserCheck = (check: Check): boolean => 'custom' in check;

export function typeFromDefinition(
  createType: CreateType,
  name: string,
  definition: unknown,
): Type {
  requireArgument(isObject(definition), 'definition', `an object, for ${quote(name)}`);
  const { check } = definition;
  const operator = definition.operator ?? '===';
  const actual = definition.actual ?? getTypeof;
  const reason = invalidCheckReason(check);
  if (reason) throw new TypeError(`The "check" of ${quote(name)} ${reason}.`);
  requireArgument(typeof operator === 'string', 'operator', `a string, for ${quote(name)}`);
  requireArgument(isFunction(actual), 'actual', `a function, for ${quote(name)}`);
  const entry = { check: toCheck((check as Check).bind(definition), name), operator, actual };
  return createType(name, entry, check);
}
