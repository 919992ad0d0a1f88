// Our `AssertionError`, for runtimes that have no `node:assert`.
import { getTypeof } from '../catalogue/built-in-type';
import type { ErrorOptions } from '../failure/error';
import type { Formatter } from '../failure/preview';
import { captureFrames, replaceFrames } from '../failure/stack';
import { defineHidden, withName } from '../language/properties';
import { isObject, type AnyRecord } from '../language/values';
import { createTypeError } from './arguments';

let format: Formatter = getTypeof;

/**
 * Sets how an error that is given no message prints its values. The class does not import that code,
 * because it would add about 0.8 kB to a bundle that has only `invariant`, which always gives a message.
 */
export function setErrorFormatter(formatter: Formatter): void {
  format = formatter;
}

class PortableAssertionError extends Error {
  constructor(options: ErrorOptions & { diff?: string; details?: AnyRecord[] }) {
    const hasOptions: boolean = isObject(options);
    if (!hasOptions) throw createTypeError('options', 'of type object', format(options));
    const { message, actual, expected, operator, details, diff = 'simple' } = options;
    super(message ?? `${format(actual)} ${operator} ${format(expected)}`);
    defineHidden(this, 'name', 'AssertionError');
    const fields: AnyRecord = details ? {} : { actual, expected, operator };
    details?.forEach((detail, index) => {
      ['message', 'actual', 'expected', 'operator'].forEach(
        (key) => (fields[`${key} ${index}`] = detail[key]),
      );
      fields[`stack trace ${index}`] = detail.stack;
    });
    Object.assign(this, { generatedMessage: !message, code: 'ERR_ASSERTION' }, fields, { diff });
    replaceFrames(this, captureFrames(options.stackStartFn ?? (new.target as never)));
  }

  override toString(): string {
    return `${this.name} [${(this as AnyRecord).code as string}]: ${this.message}`;
  }
}

export const AssertionError = withName(PortableAssertionError, 'AssertionError');
