// How members get onto an object without costing it V8's fast properties, on which inlining rests.
import type { AnyRecord } from './realm';

/** A descriptor or a proxy's handler that takes nothing from a polluted `Object.prototype`. */
export const withoutPrototype = <T extends object>(fields: T): T => ({
  __proto__: null,
  ...fields,
});

/** Assignment would put a large object into dictionary mode, and would run a setter. */
export const defineValue = (target: object, name: PropertyKey, value: unknown): boolean =>
  Reflect.defineProperty(
    target,
    name,
    withoutPrototype({ value, writable: true, enumerable: true, configurable: true }),
  );

/** Sets the name of a class or function. A minifier would shorten it, and loggers print it. */
export const withName = <T extends object>(fn: T, name: string): T =>
  Object.defineProperty(fn, 'name', withoutPrototype({ value: name }));

class Lazy {
  constructor(readonly build: () => unknown) {}

  /** Shadowed by a property from the first read on, which V8 treats as a constant. */
  get value(): unknown {
    defineValue(this, 'value', this.build());
    return this.value;
  }
}

/** Defines a member that is built when first read. Swapping the getter for a value costs fast mode. */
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
 * Gives a new object hundreds of members at once. V8 keeps an object that is a prototype as a
 * dictionary while it is set up, and makes it fast in one step when an heir is first written to.
 * That takes a third of the time of defining the members one by one.
 */
export function assignManyProperties<T extends object>(
  target: T,
  fill: (members: AnyRecord) => void,
): T {
  const child = Object.create(target) as AnyRecord;
  fill(target as AnyRecord);
  child.parent = target;
  return target;
}
