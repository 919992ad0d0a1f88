// Recognises a built-in object from any realm (`node:vm`, Jest, an iframe), without trusting
// `Symbol.toStringTag`. A function that looks inside a value may throw on a proxy or a getter, so the
// catalogue wraps its checks in `neverThrowing`.
import { isReference, type AnyRecord, type Check } from './values';

export interface Constructor {
  readonly name?: unknown;
  readonly prototype?: unknown;
}

// A proxy can make a prototype chain endless.
const MAX_PROTOTYPE_CHAIN = 1000;

export const globals = globalThis as unknown as Record<string, Constructor | undefined>;

export const functionSource = (fn: unknown): string => Function.prototype.toString.call(fn);

/** Returns the constructor whose `prototype` is this object, if there is one. */
export function getConstructor(prototype: Constructor | null | undefined): Constructor | undefined {
  const Class = prototype?.constructor as Constructor | undefined;
  return Class?.prototype === prototype ? Class : undefined;
}

/** Whether this is the engine's own class of that name, from any realm. */
export const isNative = (Class: Constructor | undefined, name: string): boolean =>
  Class?.name === name &&
  /^function \w+\(\) \{\s+\[native code\]\s+\}$/.test(functionSource(Class));

/** Whether the engine itself implements this function. No function's own source can end like this. */
export const hasNativeCode = (fn: unknown): boolean =>
  /\{\s+\[native code\]\s+\}$/.test(functionSource(fn));

/**
 * Calls `inspect` on each class that the value inherits from, starting with the nearest. Returns
 * the first truthy result.
 */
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
 * Creates a faster `searchClasses`. It remembers the first class of this realm that gave a result,
 * and from then on recognises that class's instances with one `isPrototypeOf` call. It reads no
 * global, and V8 treats the cache's properties as constants because they are set only once.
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

/** Creates a check like `instanceof`, for the built-in class of this name from any realm. */
export const inheritsNative = (name: string): Check =>
  createClassSearch((Class) => isNative(Class, name));

/** Returns a getter or method from the class's prototype, so that a value cannot override it. */
export function intrinsicMember(
  Class: Constructor,
  member: PropertyKey,
): (this: unknown, ...args: unknown[]) => unknown {
  const { get, value } = Object.getOwnPropertyDescriptor(Class.prototype, member) as AnyRecord;
  return (get ?? value) as () => unknown;
}

/** Returns the real class name of a typed array, or `undefined` for any other value. */
export const typedArrayName = Function.prototype.call.bind(
  intrinsicMember(Object.getPrototypeOf(Int8Array) as Constructor, Symbol.toStringTag),
) as (value: unknown) => string | undefined;

/** Whether a value is an `Error` from any realm. This never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || searchClasses(value, (Class) => isNative(Class, 'Error'));
  } catch {
    return false;
  }
}
