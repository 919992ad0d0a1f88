// The specs for arrays, tuples, sets, maps and records.
import * as catalogue from '../../catalogue';
import { neverThrowing } from '../../catalogue/built-in-type';
import { requireArgument } from '../../failure/arguments';
import { getConstructor, hasNativeCode } from '../../language/realm';
import { isObject, type AnyRecord } from '../../language/values';
import { describeArray, joinTexts } from '../description';
import { parseAll, type NodeBuilder } from '../builder';
import { defineNodeType, SpecNode } from '../node';
import { createKeyNode } from './record-key';

export const ARRAY = defineNodeType({
  hasLoop: true,
  getItems: (array: unknown[]) => array,
  getItemValue: undefined,
  getItemPath: ({ index }) => [index],
});

export const createArrayNode = (part: SpecNode): SpecNode =>
  new SpecNode(ARRAY, describeArray(part), catalogue.array.check, [part]);

export const TUPLE = defineNodeType({
  ...ARRAY,
  hasLoop: false,
  getPartKey: (_node, index) => index,
});

// These call the value's own methods, as the program would. The built-in methods would not find the
// entries of an Immer draft or a proxy.
export const getMapEntries = (map: Map<unknown, unknown>): Iterable<unknown[]> => map.entries();
export const getSetValues = (set: Set<unknown>): Iterable<unknown> => set.values();

export const SET = defineNodeType({
  ...ARRAY,
  getItems: (set) => [...getSetValues(set)],
});

export const MAP = defineNodeType({
  ...ARRAY,
  // The items alternate between a key and its value, to match the two parts.
  getItems: (map) => [...getMapEntries(map)].flat(),
  getItemPath({ items, index }) {
    if (index % 2 === 0) return [index / 2, 'key'];
    const key = items[index - 1];
    return typeof key === 'string' ? [key] : [(index - 1) / 2, 'value'];
  },
});

export const RECORD = defineNodeType({
  hasLoop: true,
  getItems: Object.keys,
  getItemValue: ({ value, items, index }) => (value as AnyRecord)[items[index] as string],
  getItemPath: ({ items, index }) => [items[index] as string],
});

/** A record with a spec for its keys too. Each key gives two items: the key and its value. */
export const KEYED_RECORD = defineNodeType({
  ...RECORD,
  getItems: (record: object) => Object.keys(record).flatMap((key) => [key, key]),
  getItemValue: (cursor) =>
    cursor.index % 2 ? RECORD.getItemValue?.(cursor) : cursor.items[cursor.index],
});

/**
 * Accepts a plain object, or one like `process.env`, whose prototype has no members and does not
 * belong to a class of the program.
 */
const isDictionary = neverThrowing((value) => {
  if (catalogue.plainObject.check(value)) return true;
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  if (!catalogue.plainObject.check(prototype)) return false;
  const Class = getConstructor(prototype as object);
  const isNameless = !Class || (Class.name === '' && hasNativeCode(Class));
  return isNameless && Reflect.ownKeys(prototype as object).every((key) => key === 'constructor');
});

export const collections = {
  arrayOf:
    (spec: unknown): NodeBuilder =>
    (parser) =>
      createArrayNode(parser.parse(spec)),
  tuple(...specs: unknown[]): NodeBuilder {
    const test = neverThrowing((value) => Array.isArray(value) && value.length === specs.length);
    return (parser) => {
      const parts = parseAll(parser, specs);
      return new SpecNode(TUPLE, `[${joinTexts(parts, ', ')}]`, test, parts);
    };
  },
  setOf:
    (spec: unknown): NodeBuilder =>
    (parser) =>
      new SpecNode(SET, 'set', catalogue.set.check, [parser.parse(spec)]),
  mapOf:
    (key: unknown, value: unknown): NodeBuilder =>
    (parser) =>
      new SpecNode(MAP, 'map', catalogue.map.check, parseAll(parser, [key, value])),
  recordOf(...specs: unknown[]): NodeBuilder {
    // After an import cycle, the second spec may be `undefined`. It must not count as left out.
    requireArgument(specs.length < 2 || specs[1] !== undefined, 'value', 'a spec, not undefined');
    return (parser) => {
      if (specs.length < 2) {
        return new SpecNode(RECORD, 'plainObject', isDictionary, [parser.parse(specs[0])]);
      }
      const [key, value] = parseAll(parser, specs) as [SpecNode, SpecNode];
      return new SpecNode(KEYED_RECORD, 'plainObject', isDictionary, [createKeyNode(key), value]);
    };
  },
};
