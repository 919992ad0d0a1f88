// Turns a failure into an error, and passes that to the handler, which normally throws it.
import { withName, withoutPrototype } from '../language/properties';
import { isError } from '../language/realm';
import { isFunction, isReference } from '../language/values';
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

/**
 * Throws an error, warns about it, or gives it to the program's observer. `from` is the assertion
 * that failed, or the stack frames of its call.
 */
export interface FailureHandler {
  (error: Error, from: Caller | string, explanation?: string): void;
  /** Whether `warn` has already reported this call site, so that no error has to be built. */
  isAlreadyReported?: (from: Caller) => boolean;
}

/** Reports a failure, with a stack that starts where `caller` was called. */
export type Raise = (failure: Failure, label: unknown, style: MessageStyle, caller: Caller) => void;

export function throwError(error: unknown): never {
  // Above an uncaught error, Node prints the line that threw it, unless the line contains this text.
  throw [error, 'node-do-not-add-exception-line'][0];
}

const badValues = new WeakMap<object, unknown>();

export function createEnhancedErrorClass(AssertionError: ErrorClass): ErrorClass {
  class EnhancedAssertionError extends AssertionError {}

  // Test reporters print or clone every property that they can list, even inherited getters. The bad
  // value may be secret, or impossible to clone. So `error.value` is not a property: a proxy in the
  // prototype chain supplies it.
  const handler: ProxyHandler<object> = {
    get(target, key, error: object): unknown {
      // With a proxy in its prototype chain, older V8 would print the error as `[object Object]`.
      if (key === Symbol.toStringTag) return 'Error';
      return key === 'value' ? badValues.get(error) : Reflect.get(target, key, error);
    },
    has: (target, key) => key === 'value' || key in target,
  };
  const base = Object.create(AssertionError.prototype as object) as object;
  const { prototype } = EnhancedAssertionError;
  Object.setPrototypeOf(prototype, new Proxy(base, withoutPrototype(handler)));
  // Mocha and Vitest would compare `actual` with `expected`, which here are only type names.
  Object.defineProperty(prototype, 'showDiff', withoutPrototype({ value: false, writable: true }));
  return withName(EnhancedAssertionError, 'EnhancedAssertionError');
}

/** Marks a label that `explain` added. Such a label shows in the message, but not in `error.path`. */
export const GENERATED_LABEL_PREFIX = '\u2063';

// An object is not used as a label. It is more likely a value in the wrong position, and may be secret.
const isName = (label: unknown): label is PropertyKey | bigint | boolean =>
  label !== undefined && label !== null && !isReference(label);

/** What decides the class and the contents of an error. */
export interface ErrorSettings {
  readonly EnhancedAssertionError: ErrorClass;
  /** Prints values in messages, if the program has asked for that. */
  readonly reveal: Formatter | false;
  /** Properties to add to each error. */
  readonly extraErrorFields?: object | undefined;
}

export function createRaise(settings: ErrorSettings, report: FailureHandler): Raise {
  function createError(
    failure: Failure,
    label: unknown,
    style: MessageStyle,
    caller: Caller,
  ): Error {
    const value = failure.value === UNREADABLE ? undefined : failure.value;
    const {
      expected,
      expectedAtPath = expected,
      actual = typeof value,
      operator = '===',
    } = failure;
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
        formatMessage(failure, name, shown, isGenerated ? 'detailed' : style, settings.reveal),
    );

    // The operator is set afterwards, as Node adds a diff to the message for some operators.
    const error = new settings.EnhancedAssertionError({
      message,
      actual,
      expected,
      stackStartFn: caller,
    });
    badValues.set(error, value);
    // Since Node 22, `diff` names a style of diff. Vitest takes it for a diff and prints it.
    delete (error as { diff?: string }).diff;
    const received = describe(failure.value);
    return Object.assign(
      error,
      { operator, path, expectedAtPath, received },
      settings.extraErrorFields,
    );
  }

  return (failure, label, style, caller) => {
    if (!report.isAlreadyReported?.(caller))
      report(createError(failure, label, style, caller), caller);
  };
}
