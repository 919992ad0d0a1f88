import { classType, type GlobalClass } from './built-in-type';
import { answerOf, workingAs } from './instances';
import { isFunction } from '../language/realm';

/** A `URL` object. */
export const url = classType<GlobalClass<'URL'>>(
  workingAs('URL', 'href', (v) => isFunction(v.toJSON) && typeof answerOf(v, v.href) === 'string'),
);
/** A `URLSearchParams`. */
export const urlSearchParams = classType<GlobalClass<'URLSearchParams'>>(
  workingAs(
    'URLSearchParams',
    'has',
    (v) =>
      isFunction(v.append) &&
      isFunction(v.getAll) &&
      isFunction(v.sort) &&
      typeof answerOf(v, v.has) === 'boolean',
  ),
);
/** An `AbortSignal`. */
export const abortSignal = classType<GlobalClass<'AbortSignal'>>(
  workingAs(
    'AbortSignal',
    'aborted',
    (v) => isFunction(v.addEventListener) && typeof answerOf(v, v.aborted) === 'boolean',
  ),
);
/** A `Blob` or a `File`. */
export const blob = classType<GlobalClass<'Blob'>>(
  workingAs('Blob', 'size', (v) => isFunction(v.slice) && typeof answerOf(v, v.size) === 'number'),
);
/** A `FormData`. */
export const formData = classType<GlobalClass<'FormData'>>(
  workingAs(
    'FormData',
    'has',
    (v) =>
      isFunction(v.append) &&
      isFunction(v.getAll) &&
      isFunction(v.entries) &&
      typeof answerOf(v, v.has) === 'boolean',
  ),
);
/** A web `ReadableStream`. */
export const readableStream = classType<GlobalClass<'ReadableStream'>>(
  workingAs(
    'ReadableStream',
    'locked',
    (v) =>
      isFunction(v.getReader) && isFunction(v.cancel) && typeof answerOf(v, v.locked) === 'boolean',
  ),
);
/** A web `WritableStream`. */
export const writableStream = classType<GlobalClass<'WritableStream'>>(
  workingAs(
    'WritableStream',
    'locked',
    (v) =>
      isFunction(v.getWriter) && isFunction(v.abort) && typeof answerOf(v, v.locked) === 'boolean',
  ),
);
