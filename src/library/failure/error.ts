// From a fault to an error.
import { withName, withoutPrototype } from '../language/properties';
import { isError, isFunction, isReference } from '../language/realm';
import { describe, UNREADABLE } from './describe';
import { DEFAULT_NAME, formatMessage, type Failure, type MessageStyle } from './message';
import { printPath } from './path';
import type { Formatter } from './preview';

export type Caller = (...args: never[]) => unknown;

export interface ErrorOptions {
  message?: string;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
  stackStartFn?: Caller;
}

export type ErrorClass = new (options: ErrorOptions) => Error;

/** What becomes of a failure. `from` is the assertion that failed, or the frames of its call. */
export interface FailureHandler {
  (error: Error, from: Caller | string, explanation?: string): void;
  /** Whether a failure of this call would go unreported, so that it needs no error. */
  isAlreadyReported?: (from: Caller) => boolean;
}

/** Reports a fault, with a stack that starts where `caller` was called. */
export type Raise = (failure: Failure, label: unknown, style: MessageStyle, caller: Caller) => void;

export function throwError(error: unknown): never {
  // Node heads an uncaught error with the line that threw, unless that line holds this text.
  throw [error, 'node-do-not-add-exception-line'][0];
}

const badValues = new WeakMap<object, unknown>();

export function createEnhancedErrorClass(AssertionError: ErrorClass): ErrorClass {
  class EnhancedAssertionError extends AssertionError {}

  // Reporters print or clone every property that they can list, inherited getters too. The bad
  // value may be secret, or not cloneable, so it answers to its name without being a property.
  const handler: ProxyHandler<object> = {
    get(target, key, error: object): unknown {
      // Past a proxy, older V8 forgets that the object is an error.
      if (key === Symbol.toStringTag) return 'Error';
      return key === 'value' ? badValues.get(error) : Reflect.get(target, key, error);
    },
    has: (target, key) => key === 'value' || key in target,
  };
  const base = Object.create(AssertionError.prototype as object) as object;
  const { prototype } = EnhancedAssertionError;
  Object.setPrototypeOf(prototype, new Proxy(base, withoutPrototype(handler)));
  // Mocha and Vitest would compare `actual` with `expected`, which are names of types.
  Object.defineProperty(prototype, 'showDiff', withoutPrototype({ value: false, writable: true }));
  return withName(EnhancedAssertionError, 'EnhancedAssertionError');
}

/** Starts a label that explaining has added. Such a name is in the message, and changes nothing else. */
export const GENERATED_LABEL_PREFIX = '\u2063';

// An object is no name: it is more likely a value in the wrong place, and may be secret.
const isName = (label: unknown): label is PropertyKey | bigint | boolean =>
  label !== undefined && label !== null && !isReference(label);

export interface RaiseOptions {
  /** Prints values in messages, if the program has asked for that. */
  readonly reveal: Formatter | false;
  readonly extraErrorFields?: object | undefined;
}

export function createRaise(
  EnhancedError: ErrorClass,
  report: FailureHandler,
  { reveal, extraErrorFields }: RaiseOptions,
): Raise {
  function createError(
    failure: Failure,
    label: unknown,
    style: MessageStyle,
    caller: Caller,
  ): Error {
    const value = failure.value === UNREADABLE ? undefined : failure.value;
    const { expected, actual = typeof value, operator = '===' } = failure;
    const custom = isFunction(label) ? label(actual, expected, value) : undefined;
    const customError = custom ?? label;
    if (isError(customError)) return customError;
    const given = isName(label) ? String(label) : undefined;
    const isGenerated = given?.[0] === GENERATED_LABEL_PREFIX;
    const name = isGenerated ? given.slice(1) : given;
    const shown = printPath(name ?? DEFAULT_NAME, failure.path);
    const path = isGenerated ? printPath(DEFAULT_NAME, failure.path) : shown;
    const message = String(
      (custom as string | undefined) ??
        formatMessage(failure, name, shown, isGenerated ? 'detailed' : style, reveal),
    );

    // The operator is set afterwards, as Node adds a diff to the message for some operators.
    const error = new EnhancedError({ message, actual, expected, stackStartFn: caller });
    badValues.set(error, value);
    // Since Node 22, `diff` names a style of diff. Vitest takes it for a diff and prints it.
    delete (error as { diff?: string }).diff;
    const received = describe(failure.value);
    return Object.assign(error, { operator, path, received }, extraErrorFields);
  }

  return (failure, label, style, caller) => {
    if (!report.isAlreadyReported?.(caller))
      report(createError(failure, label, style, caller), caller);
  };
}
