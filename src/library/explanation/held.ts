// What built-in and web objects hold besides their keys. It is read by the members of their own
// classes, so none of the program's code runs.
import { readInternalSlot, toBytes, readViewProperty } from '../language/internals';
import {
  tryOrUndefined,
  globals,
  isFunction,
  typedArrayName,
  type Constructor,
} from '../language/realm';
import { read } from './data';

export type Pair = [key: unknown, value: unknown];

/** One value, a few named fields, or a list of entries. */
export type Held = { value: unknown } | { fields: Pair[] } | { entries: Pair[] };

const FIELDS: Record<string, string> = {
  File: 'File.name Blob.size Blob.type',
  Blob: 'Blob.size Blob.type',
  Request: 'Request.method Request.url',
  Response: 'Response.status Response.url',
  AbortSignal: 'AbortSignal.aborted AbortSignal.reason',
  DOMException: 'DOMException.name DOMException.message',
};

const FLAGS =
  'hasIndices:d global:g ignoreCase:i multiline:m dotAll:s unicode:u unicodeSets:v sticky:y';

/** It throws on a value that is not of that class. */
function memberOf(value: object, className: string, name: string): unknown {
  const found: unknown = Reflect.get(
    (globals[className] as Constructor).prototype as object,
    name,
    value,
  );
  return isFunction(found) ? found.call(value) : found;
}

export function patternOf(value: object): string {
  const source = readInternalSlot('RegExp', value) as string;
  const flags = FLAGS.replace(/(\w+):(.) ?/g, (_pair, name: string, letter: string) =>
    memberOf(value, 'RegExp', name) ? letter : '',
  );
  return `/${source}/${flags}`;
}

function heldByTagged(value: object, tag: string): Held | undefined {
  if (tag === 'URL') return { value: memberOf(value, tag, 'href') };
  if (tag === 'WeakRef') return { value: memberOf(value, tag, 'deref') };
  if (/^(?:Headers|URLSearchParams|FormData)$/.test(tag)) {
    return { entries: Array.from(memberOf(value, tag, 'entries') as Iterable<Pair>) };
  }
  if (/^(?:DataView|(?:Shared)?ArrayBuffer)$/.test(tag)) {
    memberOf(value, tag, 'byteLength');
    return { value: toBytes(value) };
  }
  if (!Object.hasOwn(FIELDS, tag)) return undefined;
  const members = (FIELDS[tag] as string)
    .split(' ')
    .map((each) => each.split('.') as [string, string]);
  return { fields: members.map(([owner, name]) => [name, memberOf(value, owner, name)]) };
}

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'];

export function heldBy(value: object): Held | undefined {
  const tag = read(value, Symbol.toStringTag, undefined);
  const held = typeof tag === 'string' ? tryOrUndefined(() => heldByTagged(value, tag)) : undefined;
  if (held || Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value))
    return held;
  for (const name of BOXES) {
    const boxed = tryOrUndefined(() => readInternalSlot(name, value));
    if (boxed !== undefined) return { value: boxed };
  }
  return undefined;
}

/** The length of a string or an array, or the size of a map or a set. */
export function countOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  if (Array.isArray(value)) return read(value, 'length', undefined) as number;
  if (typedArrayName(value)) return readViewProperty(value as object, 'length');
  const sizeAs = (name: string): unknown =>
    tryOrUndefined(() => readInternalSlot(name, value as object));
  return (sizeAs('Map') ?? sizeAs('Set')) as number | undefined;
}
