// Ways to recognise a value from any realm without trusting Symbol.toStringTag.
// Any of them may throw on a proxy or a getter: entries wrap them in neverThrowing.

export type Check = (value: unknown) => boolean;

export type AnyRecord = Record<PropertyKey, unknown>;
export interface Constructor {
  readonly name?: unknown;
  readonly prototype?: unknown;
}

// A proxy can make a prototype chain endless.
const MAX_PROTOTYPE_CHAIN = 1000;

export const globals = globalThis as unknown as Record<string, Constructor | undefined>;

export const isObject = (value: unknown): value is AnyRecord =>
  value !== null && typeof value === 'object';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

export const isReference = (value: unknown): value is AnyRecord =>
  isObject(value) || isFunction(value);

/** The result, or nothing if the action throws. */
export function tryOrUndefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const functionSource = (fn: unknown): string => Function.prototype.toString.call(fn);

/** The constructor that this is the prototype of, if any. */
export function getConstructor(prototype: Constructor | null | undefined): Constructor | undefined {
  const Class = prototype?.constructor as Constructor | undefined;
  return Class?.prototype === prototype ? Class : undefined;
}

export const isNative = (Class: Constructor | undefined, name: string): boolean =>
  Class?.name === name &&
  /^function \w+\(\) \{\s+\[native code\]\s+\}$/.test(functionSource(Class));

/** Asks each class that the value inherits from, the nearest first, until one has an answer. */
export function searchClasses<T>(
  value: unknown,
  inspect: (Class: AnyRecord) => T | false,
): T | false {
  let current = value;
  for (let steps = 0; isReference(current) && steps < MAX_PROTOTYPE_CHAIN; steps++) {
    current = Object.getPrototypeOf(current);
    if (current === Object.prototype) break;
    const Class = getConstructor(current as Constructor | null);
    const result = Class ? inspect(Class as AnyRecord) : false;
    if (result) return result;
  }
  return false;
}

/**
 * `askClasses`, with a quick yes for the first class of this realm that has answered. That takes no
 * global, and V8 treats a property that is set once as a constant.
 */
export function createClassSearch<T>(
  inspect: (Class: AnyRecord) => T | false,
): (value: unknown) => T | false {
  const cached = Object.create(Object.create(null) as object) as { prototype?: object; result: T };
  function inspectAndCache(Class: AnyRecord): T | false {
    const result = inspect(Class);
    if (result && !cached.prototype && Class instanceof Object)
      Object.assign(cached, { prototype: Class.prototype, result });
    return result;
  }
  return (value) =>
    cached.prototype !== undefined &&
    Object.prototype.isPrototypeOf.call(cached.prototype, value as object)
      ? cached.result
      : searchClasses(value, inspectAndCache);
}

/** `instanceof` for the language's own class of this name, in whichever realm. */
export const inheritsNative = (name: string): Check =>
  createClassSearch((Class) => isNative(Class, name));

/** A class's own getter or method, which no value can override. */
export function intrinsicMember(
  Class: Constructor,
  member: PropertyKey,
): (this: unknown, ...args: unknown[]) => unknown {
  const { get, value } = Object.getOwnPropertyDescriptor(Class.prototype, member) as AnyRecord;
  return (get ?? value) as () => unknown;
}

/** The class of a typed array as the engine knows it, or `undefined` for any other value. */
export const typedArrayName = Function.prototype.call.bind(
  intrinsicMember(Object.getPrototypeOf(Int8Array) as Constructor, Symbol.toStringTag),
) as (value: unknown) => string | undefined;

const inheritsError = inheritsNative('Error');

/** Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || inheritsError(value);
  } catch {
    return false;
  }
}
