// Ways to recognise a value from any realm without trusting Symbol.toStringTag.
// Any of them may throw on a proxy or a getter: entries wrap them in neverThrowing.

export type Check = (value: unknown) => boolean;

export type Members = Record<PropertyKey, unknown>;
export interface Owner {
  readonly name?: unknown;
  readonly prototype?: unknown;
}

// A proxy can make a prototype chain endless.
const LONGEST_CHAIN = 1000;

export const globals = globalThis as unknown as Record<string, Owner | undefined>;

export const isObject = (value: unknown): value is Members =>
  value !== null && typeof value === 'object';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

export const isReference = (value: unknown): value is Members =>
  isObject(value) || isFunction(value);

/** The result, or nothing if the action throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);

/** The constructor that this is the prototype of, if any. */
export function ownerOf(prototype: Owner | null | undefined): Owner | undefined {
  const owner = prototype?.constructor as Owner | undefined;
  return owner?.prototype === prototype ? owner : undefined;
}

export const isNative = (owner: Owner | undefined, name: string): boolean =>
  owner?.name === name && /^function \w+\(\) \{\s+\[native code\]\s+\}$/.test(sourceOf(owner));

/** The nearest class that the value inherits from and that `matches`. */
export function classOf(value: unknown, matches: (owner: Members) => boolean): Owner | undefined {
  let link = value;
  for (let steps = 0; isReference(link) && steps < LONGEST_CHAIN; steps++) {
    link = Object.getPrototypeOf(link);
    const owner = ownerOf(link as Owner | null);
    if (owner && matches(owner as Members)) return owner;
  }
  return undefined;
}

export const inherits = (value: unknown, matches: (owner: Owner) => boolean): boolean =>
  classOf(value, matches) !== undefined;

/** `instanceof` for the language's own class of this name, in whichever realm. */
export function inheritsNative(name: string): Check {
  const matches = (owner: Owner): boolean => isNative(owner, name);
  return (value: unknown): boolean => inherits(value, matches);
}

/** The class of a typed array as the engine knows it, or `undefined` for any other value. */
export const typedArrayName = Function.prototype.call.bind(
  (
    Object.getOwnPropertyDescriptor(
      Object.getPrototypeOf(Int8Array.prototype),
      Symbol.toStringTag,
    ) as { get: () => unknown }
  ).get,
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
