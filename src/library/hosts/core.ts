// The host of `assert-prime/core`. It has only `ok`, `fail` and `AssertionError`, and needs no Node.
import { withName } from '../language/properties';
import { isError } from '../language/realm';
import { isFunction } from '../language/values';
import { describe } from '../failure/describe';
import { throwError, type ErrorOptions } from '../failure/error';
import type { ReportingOptions } from '../modes/report-failures';
import type { PublicMembers, Typed, Untyped } from '../registry/public-members';
import type { AssertHost, HostName } from '../api/host';

class CoreAssertionError extends Error {
  constructor({ message, actual, expected, operator, stackStartFn }: ErrorOptions = {}) {
    super(message ?? 'Failed');
    const generatedMessage = !message;
    Object.assign(this, {
      name: 'AssertionError',
      generatedMessage,
      code: 'ERR_ASSERTION',
      actual,
      expected,
      operator,
    });
    (Error as Partial<ErrorConstructor>).captureStackTrace?.(this, stackStartFn ?? new.target);
  }

  override toString(): string {
    return `${this.name} [ERR_ASSERTION]: ${this.message}`;
  }
}

export const AssertionError = withName(CoreAssertionError, 'AssertionError');

const messageFunctionErrors = new WeakSet<object>();

/** What `warn` and `observe` must know to recognise the failures of these assertions. */
export const coreReportingOptions: ReportingOptions = {
  AssertionError,
  isFromMessageFunction: (error) => messageFunctionErrors.has(error as object),
};

function failWithMessage(message: unknown, fallback: string, options: ErrorOptions): never {
  const text = isFunction(message) ? message(options.actual, options.expected) : message;
  if (isError(text)) {
    if (text !== message) messageFunctionErrors.add(text);
    throwError(text);
  }
  const error = new AssertionError({ ...options, message: String((text as string) ?? fallback) });
  throwError(Object.assign(error, { generatedMessage: text === undefined || text === null }));
}

const createOk = (): PublicMembers['ok'] =>
  function ok(value: unknown, message?: unknown): void {
    if (value) return;
    const fallback = `value (truthy) is required; received ${describe(value)}`;
    failWithMessage(message, fallback, {
      actual: value,
      expected: true,
      operator: '==',
      stackStartFn: ok,
    });
  };

export const ok = createOk();

export function fail(message?: unknown): never {
  failWithMessage(message, 'Failed', { operator: 'fail', stackStartFn: fail });
}

export const coreHost: AssertHost = {
  hasLooseMode: false,
  createAssertFunction: createOk,
  getMembers: (): Typed<'ok' | 'fail'> & Untyped<HostName> => ({ ok, fail, AssertionError }),
};
