// Ways to add properties that keep an object in V8's "fast properties" mode. V8 inlines a method
// such as `assert.string` only while the object is in that mode.
import type { AnyRecord } from './values';

/** Copies a descriptor or a proxy handler, so that a polluted `Object.prototype` adds nothing. */
export const withoutPrototype = <T extends object>(fields: T): T => ({
  __proto__: null,
  ...fields,
});

/**
 * Use this in place of assignment, which would run a setter, and would put a large object into V8's
 * slow dictionary mode.
 */
export const defineValue = (target: object, name: PropertyKey, value: unknown): boolean =>
  Reflect.defineProperty(
    target,
    name,
    withoutPrototype({ value, writable: true, enumerable: true, configurable: true }),
  );

/** Like `defineValue`, but for a property that loggers must not list. */
export const defineHidden = (target: object, name: PropertyKey, value: unknown): boolean =>
  Reflect.defineProperty(
    target,
    name,
    withoutPrototype({ value, writable: true, configurable: true }),
  );

/** Sets the name of a class or function. A minifier would shorten it, and loggers print it. */
export const withName = <T extends object>(fn: T, name: string): T =>
  Object.defineProperty(fn, 'name', withoutPrototype({ value: name }));

class Lazy {
  constructor(readonly build: () => unknown) {}

  /** After the first read, an own property hides this getter. V8 treats it as a constant. */
  get value(): unknown {
    defineValue(this, 'value', this.build());
    return this.value;
  }
}

/**
 * Defines a property whose value is built when it is first read. The getter stays in place, because
 * replacing it with a value would put `target` into dictionary mode.
 */
export function defineLazy(target: object, name: string, build: () => unknown): void {
  const lazy = new Lazy(build);
  Object.defineProperty(
    target,
    name,
    withoutPrototype({
      get: (): unknown => lazy.value,
      set: (value: unknown): unknown => defineValue(lazy, 'value', value),
      enumerable: true,
      configurable: true,
    }),
  );
}

/**
 * Adds hundreds of properties to a new object, in a third of the time of defining them one by one.
 * V8 keeps an object that is used as a prototype in dictionary mode while it is being set up. It makes
 * it fast in one step, when an object that inherits from it is first written to.
 */
export function assignManyProperties<T extends object>(
  target: T,
  fill: (members: AnyRecord) => void,
): T {
  const v8Trigger = Object.create(target) as AnyRecord;
  fill(target as AnyRecord);
  v8Trigger.makePrototypeFast = true;
  return target;
}
