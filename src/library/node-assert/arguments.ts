// The errors for a bad argument, with the classes and codes that programs know from Node.
import { preview } from '../failure/preview';

export const coded = (error: Error, code: string): Error => Object.assign(error, { code });

export function requireType(
  holds: unknown,
  name: string,
  what: string,
  value: unknown,
): asserts holds {
  if (holds) return;
  const message = `The "${name}" argument must be ${what}. Received ${preview(value)}`;
  throw coded(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
}

export function requireValue(holds: unknown, reason: string, value: unknown): asserts holds {
  if (!holds)
    throw coded(new TypeError(`${reason}. Received ${preview(value)}`), 'ERR_INVALID_ARG_VALUE');
}

export function requireUnambiguous(holds: unknown, reason: string): asserts holds {
  if (!holds)
    throw coded(new TypeError(`The message is ambiguous: ${reason}.`), 'ERR_AMBIGUOUS_ARGUMENT');
}
