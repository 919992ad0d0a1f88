// The specs for objects with known keys: `{ name: 'string' }` and `spec.exact()`.
import * as catalogue from '../../catalogue';
import { getClassname, neverThrowing } from '../../catalogue/built-in-type';
import { requireArgument, suggestion } from '../../failure/arguments';
import { isNative, searchClasses } from '../../language/realm';
import { isObject, type AnyRecord } from '../../language/values';
import type { NodeBuilder, PartParser } from '../builder';
import { defineNodeType, SPEC_MARKER, SpecNode } from '../node';
import { createTestNode } from './leaves';

const OBJECT_PROTOTYPE_KEYS = new Set([
  '__proto__',
  ...Object.getOwnPropertyNames(Object.prototype),
]);
// Most keys are shorter than this, and comparing a length is faster than a lookup in the set.
const MIN_PROTOTYPE_KEY_LENGTH = Math.min(
  ...Array.from(OBJECT_PROTOTYPE_KEYS, (key) => key.length),
);

/** Every object inherits keys such as `constructor`, so only an own property counts for them. */
export const isObjectPrototypeKey = (key: string): boolean =>
  key.length >= MIN_PROTOTYPE_KEY_LENGTH && OBJECT_PROTOTYPE_KEYS.has(key);

export const readField = (value: unknown, key: string): unknown =>
  isObjectPrototypeKey(key) && !Object.hasOwn(value as object, key)
    ? undefined
    : (value as AnyRecord)[key];

export const OBJECT = defineNodeType({
  getItems: (_value, { parameters }) => parameters,
  getItemValue: ({ value, items, index }) => readField(value, items[index] as string),
  getItemPath: ({ items, index }) => [items[index] as string],
  getPartKey: ({ parameters }, index) => parameters[index] as string,
});

export function listUnknownKeys(value: object, known: readonly unknown[]): string[] {
  const keys = Object.keys(value);
  // The keys are nearly always in the same order as in the spec, and then no set is needed.
  if (keys.every((key, index) => key === known[index])) return [];
  const allowed = new Set(known);
  return keys.filter((key) => !allowed.has(key));
}

/** Creates a node that always fails, to report a key that an exact object must not have. */
function createForbiddenKeyNode(key: string, known: readonly unknown[], value: unknown): SpecNode {
  const node = createTestNode('absent', () => false);
  const isMissing = neverThrowing((each) => !Object.hasOwn(value as object, each as string));
  node.failureDetails = {
    problem: (): string => `is not allowed${suggestion(key, known.filter(isMissing) as string[])}`,
  };
  return node;
}

/** Node writes classes such as `URL` in JavaScript, with the tag and listed members that Web IDL asks for. */
function isWebClass({ prototype }: AnyRecord): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return (
    !!tag?.configurable && tag.writable === false && Object.keys(prototype as object).length > 0
  );
}

/** False for an array, a map, a promise and the like, which hold data that is not in their keys. */
function hasOnlyKeyedData(value: unknown): boolean {
  if (catalogue.plainObject.check(value)) return true;
  const name = getClassname(value);
  if (name === 'Object' || name === 'Error') return isObject(value);
  // The search below misses these: most have no class, zone.js replaces `Promise`, and Node 18's
  // `FormData` is neither native nor a Web IDL class.
  if (
    !isObject(value) ||
    /^(?:Arguments|Promise|FormData|(?:Async)?Generator|.* Iterator)$/.test(name)
  )
    return false;
  return !searchClasses(
    value,
    (Class) => Class.name === name && (isNative(Class, name) || isWebClass(Class)),
  );
}

const isKeyedObject = neverThrowing(hasOnlyKeyedData);

export const EXACT = defineNodeType({
  ...OBJECT,
  hasLoop: true,
  getItems: (value: object, { parameters }) =>
    parameters.concat(listUnknownKeys(value, parameters)),
  getExtraPart: ({ node, items, index, value }) =>
    createForbiddenKeyNode(items[index] as string, node.parameters, value),
  getExpected: (value) => (isObject(value) ? 'object with only the given keys' : 'object'),
});

/** Creates the spec of an object with one field. */
export const createFieldNode = (key: PropertyKey, part: SpecNode): SpecNode =>
  new SpecNode(OBJECT, 'object', isObject, [part], [key]);

export function parseFields(parser: PartParser, fields: object, nodeType = OBJECT): SpecNode {
  // Spreading a spec copies none of its fields, so they would silently go unchecked.
  if ((fields as AnyRecord)[SPEC_MARKER]) {
    parser.reject('a spec cannot be spread; join it to others with spec.allOf().');
  }
  const keys = Object.keys(fields);
  const parts = new Array<SpecNode>(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    parts[index] = parser.parse((fields as AnyRecord)[key], key);
  }
  return new SpecNode(
    nodeType,
    'object',
    nodeType === EXACT ? isKeyedObject : isObject,
    parts,
    keys,
  );
}

export const fields = {
  exact(specs: unknown): NodeBuilder {
    requireArgument(catalogue.plainObject.check(specs), 'fields', 'a plain object');
    return (parser) => parseFields(parser, specs as object, EXACT);
  },
};
