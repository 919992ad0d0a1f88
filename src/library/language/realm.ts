// Ways to recognise a value from any realm without trusting Symbol.toStringTag.
// Any of them may throw on a proxy or a getter: entries wrap them in neverThrowing.

export type Check = (value: unknown) => boolean;

export type AnyRecord = Record<PropertyKey, unknown>;
export interface Constructor {
  readonly name?: unknown;
  readonly prototype?: unknown;
}

// A proxy can make a prototype chain endless.
const LONGEST_CHAIN = 1000;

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
  const owner = prototype?.constructor as Constructor | undefined;
  return owner?.prototype === prototype ? owner : undefined;
}

export const isNative = (owner: Constructor | undefined, name: string): boolean =>
  owner?.name === name &&
  /^function \w+\(\) \{\s+\[native code\]\s+\}$/.test(functionSource(owner));

/** Asks each class that the value inherits from, the nearest first, until one has an answer. */
export function searchClasses<T>(value: unknown, ask: (owner: AnyRecord) => T | false): T | false {
  let link = value;
  for (let steps = 0; isReference(link) && steps < LONGEST_CHAIN; steps++) {
    link = Object.getPrototypeOf(link);
    if (link === Object.prototype) break;
    const owner = getConstructor(link as Constructor | null);
    const answer = owner ? ask(owner as AnyRecord) : false;
    if (answer) return answer;
  }
  return false;
}

/**
 * `askClasses`, with a quick yes for the first class of this realm that has answered. That takes no
 * global, and V8 treats a property that is set once as a constant.
 */
export function createClassSearch<T>(
  ask: (owner: AnyRecord) => T | false,
): (value: unknown) => T | false {
  const known = Object.create(Object.create(null) as object) as { home?: object; answer: T };
  function learn(owner: AnyRecord): T | false {
    const answer = ask(owner);
    if (answer && !known.home && owner instanceof Object)
      Object.assign(known, { home: owner.prototype, answer });
    return answer;
  }
  return (value) =>
    known.home !== undefined && Object.prototype.isPrototypeOf.call(known.home, value as object)
      ? known.answer
      : searchClasses(value, learn);
}

/** `instanceof` for the language's own class of this name, in whichever realm. */
export const inheritsNative = (name: string): Check =>
  createClassSearch((owner) => isNative(owner, name));

/** A class's own getter or method, which no value can override. */
export function intrinsicMember(
  owner: Constructor,
  member: PropertyKey,
): (this: unknown, ...args: unknown[]) => unknown {
  const { get, value } = Object.getOwnPropertyDescriptor(owner.prototype, member) as AnyRecord;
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
