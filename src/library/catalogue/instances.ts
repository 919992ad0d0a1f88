// The one rule for a map, a set, a date, a web object and their like. No global has a say in it, as
// tests replace those.
import { neverThrowing } from './built-in-type';
import {
  createClassSearch,
  intrinsicMember,
  isFunction,
  isNative,
  isObject,
  type Check,
  type AnyRecord,
} from '../language/realm';

/** Whether the engine's own class, of whichever realm, answers for the value. It throws on any other. */
export function createBrandCheck(name: string, member: string): Check {
  const findMember = createClassSearch(
    (Class) => isNative(Class, name) && intrinsicMember(Class, member),
  );
  return (value: unknown): boolean => {
    const intrinsic = findMember(value);
    return intrinsic && (intrinsic.call(value, ''), true);
  };
}

/** What a member gives: its value, or its result if it is a method. */
export const readOrCall = (value: unknown, member: unknown): unknown =>
  isFunction(member) ? member.call(value, '') : member;

/** V8 knows at once that an object has no tag, but only `toString` asks it. */
const hasTag = (value: AnyRecord, name: string): boolean =>
  Object.prototype.toString.call(value) !== '[object Object]' && value[Symbol.toStringTag] === name;

/**
 * A value counts if its class or its tag has the name, and it `works`: it has the methods, and `member`
 * gives an answer of the right type. A true instance counts whatever has been done to it.
 * Each type spells out its own `works`, which V8 makes ten times as fast as a loop over names.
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
