// Refuses arguments that a function would ignore. In `spec.optional('string', spec.lengthOf(3))`, the
// second spec would silently go unchecked.
import { safeRead } from '../failure/describe';
import type { Caller } from '../failure/error';
import { captureFrames } from '../failure/stack';
import { withName, withoutPrototype } from '../language/properties';
import { isFunction, isObject, isReference, tryOrUndefined } from '../language/values';
import { reachableNodes, TEST } from './node';
import type { Scope } from './scope';

/** Whether these are an item, its key and its collection, which `map` passes to a callback. */
function areFromMap([item, key, collection]: unknown[]): boolean {
  if (!isReference(collection)) return false;
  const found = isFunction(collection.get)
    ? collection.get(key)
    : safeRead(collection, key as string);
  return Object.is(found, item);
}

/**
 * `Array.from(list, fn)` passes only an item and its index, so only the stack tells it from a mistake
 * such as `spec.not(null, 0)`. The frame of a built-in has no line number, or in Bun says `native`.
 */
const isCalledDirectly = (fn: Caller): boolean =>
  /^\n +at (?!.*\bnative:).*:\d+:\d+/.test(captureFrames(fn));

/** Wraps a function that takes up to `limit` arguments. It can still be given to `map` as a callback. */
export function limitArguments<Result>(
  name: string,
  limit: number,
  fn: (...args: never[]) => Result,
): (...args: unknown[]) => Result {
  const limited = (...args: unknown[]): Result => {
    if (args.length <= limit) return fn(...(args as never[]));
    const isCallback =
      args.length === 2
        ? Number.isInteger(args[1]) && !isCalledDirectly(limited)
        : args.length === 3 && areFromMap(args);
    if (isCallback) return fn(args[0] as never);
    const most = limit === 1 ? '1 argument' : `at most ${limit} arguments`;
    throw new TypeError(`${name}() takes ${most}, but was given ${args.length}.`);
  };
  Object.defineProperty(limited, 'length', withoutPrototype({ value: fn.length }));
  return withName(limited, name);
}

/**
 * Throws if a spec stands where `name` takes options or nothing. An object that has the `option`, or
 * holds only literals such as `{ strict: true }`, may be meant as options and is let through.
 */
export function refuseSurplusSpec(
  { parse }: Scope,
  name: string,
  argument: unknown,
  option: string = '',
): void {
  if (argument === undefined || (isObject(argument) && option in argument)) return;
  const node = tryOrUndefined(() => parse(argument));
  const nodes = node ? [...reachableNodes(node, () => true)] : [];
  if (nodes.some(({ nodeType, choiceStyle }) => nodeType === TEST && !choiceStyle)) {
    throw new TypeError(
      `${name}() was given one spec too many. To join specs, use spec.allOf() or spec.anyOf().`,
    );
  }
}
