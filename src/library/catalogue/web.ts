import { kind, type Entry, type GlobalClass } from './entry';
import { answerOf, workingAs } from './instances';
import { isFunction, type Members } from '../language/realm';

const webClass = <Name extends string>(
  name: Name,
  member: string,
  works: (value: Members) => boolean,
): Entry<GlobalClass<Name>> => kind(workingAs(name, member, works));

/** A `URL` object. */
export const url = webClass(
  'URL',
  'href',
  (v) => isFunction(v.toJSON) && typeof answerOf(v, v.href) === 'string',
);
/** A `URLSearchParams`. */
export const urlSearchParams = webClass(
  'URLSearchParams',
  'has',
  (v) =>
    isFunction(v.append) &&
    isFunction(v.getAll) &&
    isFunction(v.sort) &&
    typeof answerOf(v, v.has) === 'boolean',
);
/** An `AbortSignal`. */
export const abortSignal = webClass(
  'AbortSignal',
  'aborted',
  (v) => isFunction(v.addEventListener) && typeof answerOf(v, v.aborted) === 'boolean',
);
/** A `Blob` or a `File`. */
export const blob = webClass(
  'Blob',
  'size',
  (v) => isFunction(v.slice) && typeof answerOf(v, v.size) === 'number',
);
/** A `FormData`. */
export const formData = webClass(
  'FormData',
  'has',
  (v) =>
    isFunction(v.append) &&
    isFunction(v.getAll) &&
    isFunction(v.entries) &&
    typeof answerOf(v, v.has) === 'boolean',
);
/** A web `ReadableStream`. */
export const readableStream = webClass(
  'ReadableStream',
  'locked',
  (v) =>
    isFunction(v.getReader) && isFunction(v.cancel) && typeof answerOf(v, v.locked) === 'boolean',
);
/** A web `WritableStream`. */
export const writableStream = webClass(
  'WritableStream',
  'locked',
  (v) =>
    isFunction(v.getWriter) && isFunction(v.abort) && typeof answerOf(v, v.locked) === 'boolean',
);
