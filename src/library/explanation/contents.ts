// Reads what built-in and web objects hold besides their properties. It uses the getters and
// methods of the built-in classes, so none of the program's code runs.
import { readInternalSlot, readMember, toBytes, readViewProperty } from '../language/internals';
import { typedArrayName } from '../language/realm';
import { tryOrUndefined } from '../language/values';
import { readDataProperty } from './data-property';

export type Pair = [key: unknown, value: unknown];

/** One value, a few named fields, or a list of entries. */
export type Contents = { value: unknown } | { fields: Pair[] } | { entries: Pair[] };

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

export function printPattern(value: object): string {
  const source = readInternalSlot('RegExp', value) as string;
  const flags = FLAGS.replace(/(\w+):(.) ?/g, (_pair, name: string, letter: string) =>
    readMember(value, 'RegExp', name) ? letter : '',
  );
  return `/${source}/${flags}`;
}

function readTaggedContents(value: object, tag: string): Contents | undefined {
  if (tag === 'URL') return { value: readMember(value, tag, 'href') };
  if (tag === 'WeakRef') return { value: readMember(value, tag, 'deref') };
  if (/^(?:Headers|URLSearchParams|FormData)$/.test(tag)) {
    return { entries: Array.from(readMember(value, tag, 'entries') as Iterable<Pair>) };
  }
  if (/^(?:DataView|(?:Shared)?ArrayBuffer)$/.test(tag)) {
    readMember(value, tag, 'byteLength');
    return { value: toBytes(value) };
  }
  if (!Object.hasOwn(FIELDS, tag)) return undefined;
  const members = (FIELDS[tag] as string)
    .split(' ')
    .map((each) => each.split('.') as [string, string]);
  return { fields: members.map(([owner, name]) => [name, readMember(value, owner, name)]) };
}

const WRAPPER_CLASSES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'];

export function readContents(value: object): Contents | undefined {
  const tag = readDataProperty(value, Symbol.toStringTag, undefined);
  const contents =
    typeof tag === 'string' ? tryOrUndefined(() => readTaggedContents(value, tag)) : undefined;
  if (contents || Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value))
    return contents;
  for (const name of WRAPPER_CLASSES) {
    const boxed = tryOrUndefined(() => readInternalSlot(name, value));
    if (boxed !== undefined) return { value: boxed };
  }
  return undefined;
}

/** The length of a string or an array, or the size of a map or a set. */
export function countItems(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  if (Array.isArray(value)) return readDataProperty(value, 'length', undefined) as number;
  if (typedArrayName(value)) return readViewProperty(value as object, 'length');
  const sizeAs = (name: string): unknown =>
    tryOrUndefined(() => readInternalSlot(name, value as object));
  return (sizeAs('Map') ?? sizeAs('Set')) as number | undefined;
}
