import { date } from './classic';
import type { AnyFunction, Methods } from './shapes';
import { kind, trait, type Check, type Some } from './built-in-type';
import {
  classFinder,
  inheritsNative,
  isError,
  isFunction,
  isNative,
  isObject,
  isReference,
  ownerOf,
  sourceOf,
  type Owner,
} from '../language/realm';

type Arguments = Parameters<AnyFunction>;

function isPlainObject(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value) as Owner | null;
  return (
    prototype === Object.prototype || prototype === null || isNative(ownerOf(prototype), 'Object')
  );
}

function functionOf(className: string): Check {
  const belongs = inheritsNative(className);
  return (value: unknown): boolean => isFunction(value) && belongs(value);
}

/** A generator's constructor is the prototype of all generator functions. */
function resultOf(className: string): Check {
  const belongs = classFinder((owner) => isNative(ownerOf(owner), className));
  return (value: unknown): boolean => isObject(value) && belongs(value);
}

/** An object whose prototype is `Object.prototype` or `null`. */
export const plainObject = trait<Some<Record<PropertyKey, unknown>>>(isPlainObject);
/** An `Error`, or an instance of a subclass. */
export const error = kind<Error>(isError);
/** A `Date` that holds a time. */
export const validDate = kind<Some<Date>>(
  (value) => date.check(value) && Number.isFinite((value as Date).getTime()),
);
/** An object or function with a `then` method. */
export const thenable = trait<PromiseLike<unknown>>(
  (value) => isReference(value) && isFunction(value.then),
);
/** A function written with `class`. */
const class_ = kind<Some<new (...args: Arguments) => unknown>>(
  // A method that is named `class` has the same start, but no prototype.
  (value) => isFunction(value) && 'prototype' in value && /^class\b/.test(sourceOf(value)),
);
export { class_ as class };
/** What a generator function returns. */
export const generator = kind<Generator<unknown, unknown, unknown>>(resultOf('GeneratorFunction'));
/** A `function*`. */
export const generatorFunc = kind<
  Some<(...args: Arguments) => Generator<unknown, unknown, unknown>>
>(functionOf('GeneratorFunction'));
/** What an async generator function returns. */
export const asyncGenerator = kind<AsyncGenerator<unknown, unknown, unknown>>(
  resultOf('AsyncGeneratorFunction'),
);
/** An `async function*`. */
export const asyncGeneratorFunc = kind<
  Some<(...args: Arguments) => AsyncGenerator<unknown, unknown, unknown>>
>(functionOf('AsyncGeneratorFunction'));
/** An object or function with `on`, `emit` and `removeListener` methods. */
export const eventEmitter = trait<Methods<'on' | 'emit' | 'removeListener'>>(
  (value) =>
    isReference(value) &&
    isFunction(value.on) &&
    isFunction(value.emit) &&
    isFunction(value.removeListener),
);
