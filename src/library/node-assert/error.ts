// Our `AssertionError`, for runtimes that have no `node:assert`.
import type { ErrorOptions } from '../failure/error';
import { preview } from '../failure/preview';
import { captureFrames, replaceFrames } from '../failure/stack';
import { defineHidden, withName } from '../language/properties';
import { isObject, type AnyRecord } from '../language/values';
import { requireType } from './arguments';

class PortableAssertionError extends Error {
  constructor(options: ErrorOptions & { diff?: string; details?: AnyRecord[] }) {
    const hasOptions: boolean = isObject(options);
    requireType(hasOptions, 'options', 'of type object', options);
    const { message, actual, expected, operator, details, diff = 'simple' } = options;
    super(message ?? `${preview(actual)} ${operator} ${preview(expected)}`);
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
