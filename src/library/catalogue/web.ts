// The types for objects of the web platform.
import { classType, type GlobalClass } from './built-in-type';
import { readOrCall, createDuckTypeCheck } from './instances';
import { isFunction } from '../language/values';

/** A `URL` object. */
export const url = classType<GlobalClass<'URL'>>(
  createDuckTypeCheck(
    'URL',
    'href',
    (v) => isFunction(v.toJSON) && typeof readOrCall(v, v.href) === 'string',
  ),
);
/** A `URLSearchParams`. */
export const urlSearchParams = classType<GlobalClass<'URLSearchParams'>>(
  createDuckTypeCheck(
    'URLSearchParams',
    'has',
    (v) =>
      isFunction(v.append) &&
      isFunction(v.getAll) &&
      isFunction(v.sort) &&
      typeof readOrCall(v, v.has) === 'boolean',
  ),
);
/** An `AbortSignal`. */
export const abortSignal = classType<GlobalClass<'AbortSignal'>>(
  createDuckTypeCheck(
    'AbortSignal',
    'aborted',
    (v) => isFunction(v.addEventListener) && typeof readOrCall(v, v.aborted) === 'boolean',
  ),
);
/** A `Blob` or a `File`. */
export const blob = classType<GlobalClass<'Blob'>>(
  createDuckTypeCheck(
    'Blob',
    'size',
    (v) => isFunction(v.slice) && typeof readOrCall(v, v.size) === 'number',
  ),
);
/** A `FormData`. */
export const formData = classType<GlobalClass<'FormData'>>(
  createDuckTypeCheck(
    'FormData',
    'has',
    (v) =>
      isFunction(v.append) &&
      isFunction(v.getAll) &&
      isFunction(v.entries) &&
      typeof readOrCall(v, v.has) === 'boolean',
  ),
);
/** A web `ReadableStream`. */
export const readableStream = classType<GlobalClass<'ReadableStream'>>(
  createDuckTypeCheck(
    'ReadableStream',
    'locked',
    (v) =>
      isFunction(v.getReader) &&
      isFunction(v.cancel) &&
      typeof readOrCall(v, v.locked) === 'boolean',
  ),
);
/** A web `WritableStream`. */
export const writableStream = classType<GlobalClass<'WritableStream'>>(
  createDuckTypeCheck(
    'WritableStream',
    'locked',
    (v) =>
      isFunction(v.getWriter) &&
      isFunction(v.abort) &&
      typeof readOrCall(v, v.locked) === 'boolean',
  ),
);
