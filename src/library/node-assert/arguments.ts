// Throws the errors for a bad argument, with the same classes and codes as Node's.
import { preview } from '../failure/preview';

export const withCode = (error: Error, code: string): Error => Object.assign(error, { code });

export function requireType(
  condition: unknown,
  name: string,
  expected: string,
  value: unknown,
): asserts condition {
  if (condition) return;
  const message = `The "${name}" argument must be ${expected}. Received ${preview(value)}`;
  throw withCode(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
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
