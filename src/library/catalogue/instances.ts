// How the catalogue recognises a map, a set, a date, a web object and the like. These checks read
// no global, because test tools such as fake timers and jsdom replace globals.
import { neverThrowing } from './built-in-type';
import { createClassSearch, intrinsicMember, isNative } from '../language/realm';
import { isFunction, isObject, type Check, type AnyRecord } from '../language/values';

/**
 * Creates a check for a real instance of a built-in class from any realm. The check calls the
 * class's own `member` on the value, so it throws on an object that only inherits from the class.
 */
export function createBrandCheck(name: string, member: string): Check {
  const findMember = createClassSearch(
    (Class) => isNative(Class, name) && intrinsicMember(Class, member),
  );
  return (value: unknown): boolean => {
    const intrinsic = findMember(value);
    return intrinsic && (intrinsic.call(value, ''), true);
  };
}

/** Returns a member's value, or calls it and returns the result if it is a method. */
export const readOrCall = (value: unknown, member: unknown): unknown =>
  isFunction(member) ? member.call(value, '') : member;

/** `toString` is called first because V8 has a fast path there for an object that has no tag. */
const hasTag = (value: AnyRecord, name: string): boolean =>
  Object.prototype.toString.call(value) !== '[object Object]' && value[Symbol.toStringTag] === name;

/**
 * Creates a check for any value that works like an instance of the named class. The value's class
 * or its `Symbol.toStringTag` must have that name. It must also pass `hasInterface`, which looks
 * for the main methods and tries `member`. A real instance passes even if its methods were
 * replaced.
 *
 * Each type writes out its own `hasInterface`, because V8 runs that ten times as fast as a shared
 * loop over method names.
 */
export function createDuckTypeCheck(
  name: string,
  member: string,
  hasInterface: (value: AnyRecord) => boolean,
): Check {
  const hasClassName = createClassSearch((Class) => Class.name === name);
  const hasBrand = createBrandCheck(name, member);
  const safelyHasInterface = neverThrowing(hasInterface as Check);
  return (value: unknown): boolean =>
    isObject(value) &&
    (hasClassName(value) || hasTag(value, name)) &&
    (safelyHasInterface(value) || hasBrand(value));
}
