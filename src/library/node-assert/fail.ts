// Builds and throws the error of a failed assertion, using the caller's message if there is one.
import { throwError, type Caller, type ErrorClass } from '../failure/error';
import { preview } from '../failure/preview';
import { replaceFrames } from '../failure/stack';
import { isError } from '../language/realm';
import { tryOrUndefined, isFunction } from '../language/values';
import { requireType, requireUnambiguous } from './arguments';

/** The options of `new assert.Assert()` that affect an assertion. */
export interface Options {
  readonly diff?: string;
  readonly skipPrototype?: boolean;
}

export interface ErrorFields {
  readonly actual?: unknown;
  readonly expected?: unknown;
  readonly operator: string;
  readonly message: string;
  readonly generatedMessage: boolean;
}

/** One call of an assertion: its options, and the function that makes it fail. */
export interface Call extends Options {
  readonly fail: (failure: ErrorFields) => never;
}

/** The implementation of an assertion. member.ts turns it into the function that programs call. */
export type Method = (call: Call, args: unknown[]) => unknown;

export const createCall = (
  AssertionError: ErrorClass,
  stackStartFn: Caller,
  options: Options = {},
  frames?: string,
): Call => ({
  ...options,
  fail({ generatedMessage, operator, ...fields }): never {
    // The operator is set later, because for some operators Node's class adds a diff to the
    // message.
    const error = new AssertionError({ ...options, ...fields, stackStartFn });
    if (frames) replaceFrames(error, frames);
    throwError(Object.assign(error, { generatedMessage, operator }));
  },
});

const toText = (value: unknown): string => (typeof value === 'string' ? value : preview(value));

const PLACEHOLDERS: Record<string, (value: never) => unknown> = {
  s: toText,
  d: Number,
  i: (value) => parseInt(value),
  f: parseFloat,
  j: JSON.stringify,
  o: preview,
  O: preview,
  c: () => '',
};

/** Fills in placeholders such as `%s`, like Node's `util.format`. */
function format(template: string, values: unknown[]): string {
  if (values.length === 0) return template;
  const filled = template.replace(/%([sdifjoOc%])/g, (placeholder, letter: string) => {
    if (letter === '%') return letter;
    return values.length > 0
      ? String(tryOrUndefined(() => PLACEHOLDERS[letter]?.(values.shift() as never)))
      : placeholder;
  });
  return [filled].concat(values.map(toText)).join(' ');
}

/**
 * Fails with the caller's message, which may be a string, a format string with its arguments, an
 * error or a function. Without one, it uses `fields.message`. `generatedMessage` can be given
 * because Node's assertions differ in when they set it.
 */
export function failWithMessage(
  call: Call,
  fields: Omit<ErrorFields, 'generatedMessage'>,
  messageArgs: unknown[],
  generatedMessage?: boolean,
): never {
  const first = messageArgs[0];
  const rest = messageArgs.slice(1);
  let userMessage: unknown;
  if (typeof first === 'string') {
    userMessage = format(first, rest);
  } else if (messageArgs.length > 0) {
    requireType(
      isError(first) || isFunction(first),
      'message',
      'a string, an error or a function',
      first,
    );
    requireUnambiguous(rest.length === 0, 'only a string takes further arguments');
    if (isError(first)) throwError(first);
    userMessage = tryOrUndefined(() => first(fields.actual, fields.expected));
  }
  const text = typeof userMessage === 'string' ? userMessage : undefined;
  return call.fail({
    ...fields,
    message: text ?? fields.message,
    generatedMessage: generatedMessage ?? !text,
  });
}
