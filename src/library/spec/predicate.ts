// The spec of a program's own function: a predicate in a spec, or the `check` of a registered type.
import * as catalogue from '../catalogue';
import { neverThrowing } from '../catalogue/built-in-type';
import { quote } from '../failure/arguments';
import { safeRead } from '../failure/describe';
import { isFunction, isReference, tryOrUndefined } from '../language/values';
import { ignoreRejection } from '../modes/no-ops';
import { createTestNode } from './combinators/leaves';
import { isSchema } from './combinators/schema';
import { isFailedParse } from './failed-parse';
import { matches } from './interpreter';
import type { SpecNode } from './node';
import { Spec } from './spec';

// A result may be a proxy that throws when a missing property is read.
const hasStandardKey = neverThrowing((result) => '~standard' in (result as object));

const isSpecResult = (result: object): boolean =>
  hasStandardKey(result) && (result instanceof Spec || isSchema(result));

/** A predicate such as `(o) => o.schema` only asks whether that part of the value is there. */
function isTakenFrom(value: unknown, result: object): boolean {
  if (result === value) return true;
  // A buffer has a key for each byte, and none of them can hold an object.
  const mayHoldResult = isReference(value) && !ArrayBuffer.isView(value);
  const keys = mayHoldResult ? tryOrUndefined(() => Reflect.ownKeys(value)) : undefined;
  return keys?.some((key) => safeRead(value, key) === result) ?? false;
}

/**
 * `parseResult` parses a spec that the predicate returns, which then decides. A plain object counts as
 * a spec only if it contains the predicate, as in `const Link = { next: optional(() => Link) }`.
 */
export function createPredicateNode(
  predicate: (value: unknown) => unknown,
  name: string,
  parseResult: (spec: object) => SpecNode,
  isEnclosingSpec?: (result: object) => boolean,
): SpecNode {
  function readResult(result: unknown, value: unknown): boolean | SpecNode {
    if (!isReference(result)) return Boolean(result);
    // A function with no parameters cannot have taken its result from the value.
    if (isSpecResult(result) || isEnclosingSpec?.(result))
      return (predicate.length > 0 && isTakenFrom(value, result)) || parseResult(result);
    if (isFailedParse(result)) return isTakenFrom(value, result);
    if (!isFunction(result) && !catalogue.thenable.check(result)) return true;
    // A promise or a function is truthy, but is nearly always a mistake that would pass every value.
    ignoreRejection(result);
    const what = isFunction(result) ? 'function' : 'promise';
    throw new TypeError(`The check ${quote(name)} returned a ${what}, not a verdict.`);
  }

  // The interpreter checks a returned spec, and all that it returns in turn, without recursion.
  function applyResult(result: unknown, value: unknown): boolean {
    const verdict = readResult(result, value);
    return typeof verdict === 'boolean' ? verdict : matches(verdict, value);
  }

  // These two functions are small, so that V8 inlines them and a boolean result costs nothing more.
  function test(value: unknown): boolean {
    const result = predicate(value);
    return result === true || (result !== false && applyResult(result, value));
  }
  const node = createTestNode(name, test, [predicate]);
  node.decide = (value): boolean | SpecNode => {
    const result = predicate(value);
    return result === true || (result !== false && readResult(result, value));
  };
  node.runsUserCode = true;
  return node;
}
