// The one rule for a map, a set, a date, a web object and their like. No global has a say in it, as
// tests replace those.
import {
  attempt,
  classOf,
  isFunction,
  isNative,
  isObject,
  type Check,
  type Members,
} from '../language/realm';

/** Reads `member` of `holder` as the value's own, and calls it if it is a method. */
function answerOf(holder: unknown, member: string, value: unknown): unknown {
  const found: unknown = Reflect.get(holder as object, member, value);
  return isFunction(found) ? found.call(value, '') : found;
}

/** Whether the engine's own class, of whichever realm, answers for the value. It throws on any other. */
export function trueInstance(name: string, member: string): Check {
  const matches = (owner: Members): boolean => isNative(owner, name);
  return (value: unknown): boolean => {
    const owner = classOf(value, matches);
    return owner !== undefined && (answerOf(owner.prototype, member, value), true);
  };
}

/**
 * A value counts if its class or its tag has the name, it has the methods, and `member` gives an
 * answer of the right type. A true instance counts whatever has been done to it.
 */
export function workingAs(name: string, member: string, type: string, methods: string = ''): Check {
  const isNamed = (owner: Members): boolean => owner.name === name;
  const needed = methods.match(/\w+/g) ?? [];
  const isTrue = trueInstance(name, member);
  const works = (value: Members): boolean =>
    needed.every((key) => isFunction(value[key])) && typeof answerOf(value, member, value) === type;
  return (value: unknown): boolean =>
    isObject(value) &&
    (classOf(value, isNamed) !== undefined || value[Symbol.toStringTag] === name) &&
    (attempt(() => works(value)) || isTrue(value));
}
