// Prints a value's contents on one line of limited length. It reads only data properties, so it runs
// none of the program's getters.
import { typedArrayName } from '../language/realm';
import { tryOrUndefined, isFunction, isReference, type AnyRecord } from '../language/values';

export type Formatter = (value: unknown) => string;

/** Returns a more detailed preview of a value, or else the `plain` one that it is given. */
export type Enrich = (plain: string, value: unknown, showInner: Formatter) => string;

export const MAX_PREVIEW_LENGTH = 240;
const MAX_TEXT_LENGTH = 120;
const MAX_ITEMS = 8;
const MAX_DEPTH = 3;

// Control characters, line separators and the marks that reorder text.
const UNSAFE_CHARACTERS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

export const escapeCharacter = (letter: string): string =>
  letter < ' '
    ? JSON.stringify(letter).slice(1, -1)
    : `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;

const truncate = (text: string, maxLength: number): string =>
  text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;

const readOwnValue = (holder: unknown, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value;

function readFunctionName(fn: unknown): string {
  const name = readOwnValue(fn, 'name');
  return typeof name === 'string' ? name : '';
}

/** Lists an object's items. It throws if the object is not of the class that it is written for. */
type Lister = (value: never, show: (inner: unknown) => string) => Iterable<string>;

function formatField(holder: object, key: PropertyKey, show: (inner: unknown) => string): string {
  const found = Object.getOwnPropertyDescriptor(holder, key);
  if (!found) return '<empty>';
  return Object.hasOwn(found, 'value') ? show(found.value) : '[getter]';
}

const LISTERS: Lister[] = [
  (date): string[] => [new Date(Date.prototype.getTime.call(date)).toJSON() ?? 'invalid'],
  (pattern): string[] => [
    `/${truncate(Reflect.get(RegExp.prototype, 'source', pattern), MAX_TEXT_LENGTH)}/`,
  ],
  function* (map, show): Iterable<string> {
    for (const [key, item] of Map.prototype.entries.call(map))
      yield `${show(key)} => ${show(item)}`;
  },
  function* (set, show): Iterable<string> {
    for (const item of Set.prototype.values.call(set)) yield show(item);
  },
  function* (object: AnyRecord, show): Iterable<string> {
    const message = Object.getOwnPropertyDescriptor(object, 'message');
    if (message && !message.enumerable) yield `message: ${formatField(object, 'message', show)}`;
    for (const key of Object.keys(object)) {
      yield `${/^[\w$]{1,40}$/.test(key) ? key : show(key)}: ${formatField(object, key, show)}`;
    }
  },
];

const listElements: Lister = function* (list: object, show) {
  const length = Array.isArray(list) ? Number(readOwnValue(list, 'length')) : 0;
  for (let index = 0; index < length || Object.hasOwn(list, index); index++) {
    yield formatField(list, index, show);
  }
};

export function firstItems(items: Iterable<string>): string[] {
  const first: string[] = [];
  for (const item of items) {
    if (first.length === MAX_ITEMS || first.join().length > MAX_PREVIEW_LENGTH)
      return [...first, '…'];
    first.push(item);
  }
  return first;
}

function show(value: unknown, ancestors: unknown[], showInner: Formatter): string {
  if (typeof value === 'string')
    return `'${truncate(value, MAX_TEXT_LENGTH).replace(/['\\]/g, '\\$&')}'`;
  // Printing a huge bigint is slow.
  if (typeof value === 'bigint') return BigInt.asIntN(400, value) === value ? `${value}n` : '…n';
  if (!isReference(value))
    return Object.is(value, -0) ? '-0' : truncate(String(value), MAX_TEXT_LENGTH);
  if (isFunction(value))
    return `[function ${truncate(readFunctionName(value), MAX_TEXT_LENGTH) || 'with no name'}]`;
  if (ancestors.includes(value)) return '[circular]';

  const isList = Array.isArray(value) || typedArrayName(value) !== undefined;
  let items = ancestors.length < MAX_DEPTH ? undefined : ['…'];
  for (const list of isList ? [listElements] : LISTERS) {
    items ??= tryOrUndefined(() => firstItems(list(value as never, showInner)));
  }
  const name = truncate(
    readFunctionName(readOwnValue(Object.getPrototypeOf(value), 'constructor')),
    MAX_TEXT_LENGTH,
  );
  const title = /^(?:Object|Array|)$/.test(name) ? '' : `${name} `;
  const inside = items?.length === 0 ? '' : ` ${items?.join(', ') ?? '?'} `;
  return isList ? `${title}[${inside}]` : `${title}{${inside}}`;
}

/** Prints a value with `enrich` applied to each part. It never throws. */
export function previewWith(value: unknown, enrich: Enrich): string {
  function showSafely(each: unknown, ancestors: unknown[]): string {
    const showInner: Formatter = (inner) => showSafely(inner, ancestors.concat([each]));
    return (
      tryOrUndefined(() => enrich(show(each, ancestors, showInner), each, showInner)) ??
      '[unreadable]'
    );
  }
  return truncate(
    showSafely(value, []).replace(UNSAFE_CHARACTERS, escapeCharacter),
    MAX_PREVIEW_LENGTH,
  );
}

export const preview: Formatter = (value) => previewWith(value, String);
