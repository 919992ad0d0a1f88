// Refuses a second spec where a function takes only one. In `spec.optional('string', spec.lengthOf(3))`,
// it would silently go unchecked. What a `map` passes to its callback is ignored.
import * as catalogue from '../catalogue';
import { safeRead } from '../failure/describe';
import { withName, withoutPrototype } from '../language/properties';
import { isReference, tryOrUndefined } from '../language/values';
import { isSchema } from './combinators/schema';
import { reachableNodes, TEST } from './node';
import { isSpecString } from './parse-string';
import type { Scope } from './scope';

/** Whether these are an item, its key and its collection, which most kinds of `map` pass. */
export function areFromMap(args: unknown[]): boolean {
  const [item, key, collection] = args;
  if (args.length !== 3) return false;
  // Bluebird passes the length in place of the collection, or nothing if it does not know it yet.
  if (!isReference(collection)) {
    const isLength = collection === undefined || typeof collection === 'number';
    return typeof item !== 'number' && Number.isInteger(key) && isLength;
  }
  const readWithGet = (): unknown => (collection as unknown as Map<unknown, unknown>).get(key);
  return (
    Object.is(safeRead(collection, key as string), item) ||
    Object.is(tryOrUndefined(readWithGet), item)
  );
}

/** Whether an argument can be an index or a key, or is missing. A string that names a type is a spec. */
const isIgnored = (scope: Scope, argument: unknown): boolean =>
  typeof argument === 'string'
    ? !isSpecString(scope, argument)
    : /^(?:number|symbol|undefined)$/.test(typeof argument);

/** Returns the arguments to use, for a function that takes up to `limit`. */
export function takeArguments(
  scope: Scope,
  name: string,
  limit: number,
  args: unknown[],
): unknown[] {
  if (args.length <= limit) return args;
  if (areFromMap(args)) return args.slice(0, 1);
  if (args.slice(limit).every((argument) => isIgnored(scope, argument)))
    return args.slice(0, limit);
  const most = limit === 1 ? '1 argument' : `at most ${limit} arguments`;
  throw new TypeError(`${name}() takes ${most}, but was given ${args.length}.`);
}

/** Wraps a function that takes as many arguments as it has parameters. */
export function limitArguments<Result>(
  scope: Scope,
  name: string,
  fn: (...args: never[]) => Result,
): (...args: unknown[]) => Result {
  const limited = (...args: unknown[]): Result =>
    fn(...(takeArguments(scope, name, fn.length, args) as never[]));
  Object.defineProperty(limited, 'length', withoutPrototype({ value: fn.length }));
  return withName(limited, name);
}

/** Throws if an argument is a spec. A literal, or an object of literals, is too common to count. */
export function refuseSurplusSpec({ parse }: Scope, name: string, argument: unknown): void {
  const node = tryOrUndefined(() => parse(argument));
  const nodes = node ? [...reachableNodes(node, () => true)] : [];
  if (isSchema(argument) || nodes.some((each) => each.nodeType === TEST && !each.choiceStyle)) {
    throw new TypeError(
      `${name}() was given one spec too many. To join specs, use spec.allOf() or spec.anyOf().`,
    );
  }
}

/** A plain object is always taken for options. Valibot's schemas are plain too, but are no options. */
export function refuseSpecAsOptions(scope: Scope, name: string, options: unknown): void {
  if (options === undefined || (catalogue.plainObject.check(options) && !isSchema(options))) return;
  refuseSurplusSpec(scope, name, options);
}
