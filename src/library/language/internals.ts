// Reads an object's internal slots: the data that the engine itself holds for a `Map`, a `Date` and
// the like. A forged tag, a changed prototype or an overridden method cannot affect the results.
import { globals, typedArrayName } from './realm';
import { tryOrUndefined, isFunction, type AnyRecord } from './values';

/** For each class, a member that throws unless it is used on a real instance (a brand check). */
const BRAND_CHECK_MEMBERS: Record<string, string> = {
  Map: 'size',
  Set: 'size',
  WeakMap: 'has',
  WeakSet: 'has',
  ArrayBuffer: 'byteLength',
  SharedArrayBuffer: 'byteLength',
  Date: 'getTime',
  RegExp: 'source',
  Number: 'valueOf',
  String: 'valueOf',
  Boolean: 'valueOf',
  BigInt: 'valueOf',
  Symbol: 'valueOf',
};

/** Reads a getter, or calls a method, of a built-in class. It throws if the value is not an instance. */
export function readMember(value: object, className: string, name: string): unknown {
  const member: unknown = Reflect.get(globals[className]?.prototype as object, name, value);
  return isFunction(member) ? member.call(value) : member;
}

export const readInternalSlot = (className: string, value: object): unknown =>
  readMember(value, className, BRAND_CHECK_MEMBERS[className] as string);

/** Returns the name of the built-in class that created this object, or else `Object`. */
export function builtInClassName(value: object): string {
  if (Array.isArray(value)) return 'Array';
  if (ArrayBuffer.isView(value)) return typedArrayName(value) ?? 'DataView';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // Without `Symbol.toStringTag`, the result of `toString` comes from the engine. Node relies on it
  // in this case too.
  if ((value as AnyRecord)[Symbol.toStringTag] === undefined) return tag;
  const hasBrand = (name: string): boolean =>
    tryOrUndefined(() => readInternalSlot(name, value)) !== undefined;
  // A brand check that throws is slow, so the most likely class is tried first.
  return hasBrand(tag) ? tag : (Object.keys(BRAND_CHECK_MEMBERS).find(hasBrand) ?? 'Object');
}

/** Returns the primitive value inside a `Date`, a `RegExp` or a boxed primitive. */
export function primitiveContent(value: object, className: string): unknown {
  if (className === 'RegExp') return String(new RegExp(value as RegExp));
  return /^(?:getTime|valueOf)$/.test(BRAND_CHECK_MEMBERS[className] ?? '')
    ? readInternalSlot(className, value)
    : undefined;
}

/** Reads a view's real `buffer`, `byteOffset`, `byteLength` or `length`, even if overridden. */
export const readViewProperty = <T = number>(view: object, member: string): T =>
  Reflect.get((typedArrayName(view) ? Int8Array : DataView).prototype, member, view) as T;

export const toBytes = (value: object): Uint8Array =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(
        readViewProperty<ArrayBuffer>(value, 'buffer'),
        readViewProperty(value, 'byteOffset'),
        readViewProperty(value, 'byteLength'),
      )
    : new Uint8Array(value as ArrayBuffer);
