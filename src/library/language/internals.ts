// What the engine itself knows of an object. No tag, prototype or overridden method has a say in it.
import {
  tryOrUndefined,
  globals,
  isFunction,
  typedArrayName,
  type AnyRecord,
  type Constructor,
} from './realm';

/** For each class, a member that throws on anything but a true instance. */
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

/** It throws unless that class made the value. */
export const readInternalSlot = (name: string, value: object): unknown => {
  const member: unknown = Reflect.get(
    (globals[name] as Constructor).prototype as object,
    BRAND_CHECK_MEMBERS[name] as string,
    value,
  );
  return isFunction(member) ? member.call(value) : member;
};

/** The name of the built-in class that made this object, or else `Object`. */
export function builtInClassName(value: object): string {
  if (Array.isArray(value)) return 'Array';
  if (ArrayBuffer.isView(value)) return typedArrayName(value) ?? 'DataView';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // With no tag to go by, `toString` has asked the engine. Node looks no further either.
  if ((value as AnyRecord)[Symbol.toStringTag] === undefined) return tag;
  const hasBrand = (name: string): boolean =>
    tryOrUndefined(() => readInternalSlot(name, value)) !== undefined;
  // A probe that throws is slow, so the likely one goes first.
  return hasBrand(tag) ? tag : (Object.keys(BRAND_CHECK_MEMBERS).find(hasBrand) ?? 'Object');
}

/** The one primitive that a date, a pattern or a boxed value holds. */
export function primitiveContent(value: object, className: string): unknown {
  if (className === 'RegExp') return String(new RegExp(value as RegExp));
  return /^(?:getTime|valueOf)$/.test(BRAND_CHECK_MEMBERS[className] ?? '')
    ? readInternalSlot(className, value)
    : undefined;
}

/** A view's true `buffer`, `byteOffset`, `byteLength` or `length`. */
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
