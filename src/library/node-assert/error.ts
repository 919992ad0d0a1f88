// `AssertionError` where the runtime has none.
import type { ErrorOptions } from '../failure/error';
import { preview } from '../failure/preview';
import { framesAt, restack } from '../failure/stack';
import { bare } from '../language/properties';
import { isObject, type Members } from '../language/realm';
import { requireType } from './arguments';

export class AssertionError extends Error {
  constructor(options: ErrorOptions & { diff?: string; details?: Members[] }) {
    const isGiven: boolean = isObject(options);
    requireType(isGiven, 'options', 'of type object', options);
    const { message, actual, expected, operator, details, diff = 'simple' } = options;
    super(message ?? `${preview(actual)} ${operator} ${preview(expected)}`);
    Object.defineProperty(
      this,
      'name',
      bare({ value: 'AssertionError', writable: true, configurable: true }),
    );
    const fields: Members = details ? {} : { actual, expected, operator };
    details?.forEach((detail, index) => {
      ['message', 'actual', 'expected', 'operator'].forEach(
        (key) => (fields[`${key} ${index}`] = detail[key]),
      );
      fields[`stack trace ${index}`] = detail.stack;
    });
    Object.assign(this, { generatedMessage: !message, code: 'ERR_ASSERTION' }, fields, { diff });
    restack(this, framesAt(options.stackStartFn ?? (new.target as never)));
  }

  override toString(): string {
    return `${this.name} [${(this as Members).code as string}]: ${this.message}`;
  }
}
