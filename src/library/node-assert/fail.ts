// How Node's assertions fail, and what they make of the caller's message.
import { throwError, type Caller, type ErrorClass } from '../failure/error';
import { preview } from '../failure/preview';
import { replaceFrames } from '../failure/stack';
import { tryOrUndefined, isError, isFunction } from '../language/realm';
import { requireType, requireUnambiguous } from './arguments';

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

/** One call of an assertion. */
export interface Call extends Options {
  readonly fail: (failure: ErrorFields) => never;
}

export type Method = (call: Call, args: unknown[]) => unknown;

export const createCall = (
  AssertionError: ErrorClass,
  stackStartFn: Caller,
  options: Options = {},
  frames?: string,
): Call => ({
  ...options,
  fail({ generatedMessage, operator, ...fields }): never {
    // The operator is set afterwards, as Node's class adds a diff to the message for some.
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

/** Fails with the caller's text, format, error or function, or else with the usual message. Node's members differ in when they call a message generated. */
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
