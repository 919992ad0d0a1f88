// Throws the errors for a bad argument, with the same classes and codes as Node's.
import { preview } from '../failure/preview';

export const withCode = (error: Error, code: string): Error => Object.assign(error, { code });

export const createTypeError = (name: string, expected: string, received: string): Error =>
  withCode(
    new TypeError(`The "${name}" argument must be ${expected}. Received ${received}`),
    'ERR_INVALID_ARG_TYPE',
  );

export function requireType(
  condition: unknown,
  name: string,
  expected: string,
  value: unknown,
): asserts condition {
  if (!condition) throw createTypeError(name, expected, preview(value));
}

export function requireValue(
  condition: unknown,
  reason: string,
  value: unknown,
): asserts condition {
  if (!condition)
    throw withCode(new TypeError(`${reason}. Received ${preview(value)}`), 'ERR_INVALID_ARG_VALUE');
}

export function requireUnambiguous(condition: unknown, reason: string): asserts condition {
  if (!condition)
    throw withCode(new TypeError(`The message is ambiguous: ${reason}.`), 'ERR_AMBIGUOUS_ARGUMENT');
}
