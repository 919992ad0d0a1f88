// Arrays, tuples, sets, maps and records.
import * as catalogue from '../../catalogue';
import { neverThrowing } from '../../catalogue/entry';
import { isObject, ownerOf, sourceOf, type Members } from '../../language/realm';
import { defineKind, joinExpected, parseAll, SpecNode, type Build, type Kind } from '../node';
import { unionNode } from './union';

const ARRAY = defineKind({
  loops: true,
  itemsOf: (array: unknown[]) => array,
  valueAt: undefined,
  pathAt: ({ index }) => [index],
  write: (code, { part }, v) => code.eachElement(part, v),
});

export function arrayNode(part: SpecNode): SpecNode {
  const element = /[| ]/.test(part.expected) ? `(${part.expected})` : part.expected;
  return new SpecNode(ARRAY, `${element}[]`, catalogue.array.check, [part]);
}

const TUPLE = defineKind({
  ...ARRAY,
  loops: false,
  keyOf: (_node, index) => index,
  write: (code, { parts }, v) =>
    parts.map((part, index) => code.require(part, `${v}[${index}]`)).join(''),
});

/** A loop over what `list` gives, in which each part judges one expression of the entry `e`. */
const writeLoop =
  (list: (value: never) => Iterable<unknown>, ...expressions: string[]): Kind['write'] =>
  (code, { parts }, v) => {
    const steps = parts.map((part, index) => code.require(part, expressions[index] as string));
    return `const c=${v};for(const e of ${code.constant(list)}(c)){${code.spend('1')}${steps.join('')}}`;
  };

// Read as the program would read them: a draft or a proxy keeps its entries elsewhere.
const entriesOf = (map: Map<unknown, unknown>): Iterable<unknown[]> => map.entries();
const valuesOf = (set: Set<unknown>): Iterable<unknown> => set.values();

const SET = defineKind({
  ...ARRAY,
  itemsOf: (set) => [...valuesOf(set)],
  write: writeLoop(valuesOf, 'e'),
});

const MAP = defineKind({
  ...ARRAY,
  // Keys and values take turns, as the two parts do.
  itemsOf: (map) => [...entriesOf(map)].flat(),
  pathAt({ items, index }) {
    if (index % 2 === 0) return [index / 2, 'key'];
    const key = items[index - 1];
    return typeof key === 'string' ? [key] : [(index - 1) / 2, 'value'];
  },
  write: writeLoop(entriesOf, 'e[0]', 'e[1]'),
});

const RECORD = defineKind({
  loops: true,
  itemsOf: Object.keys,
  valueAt: ({ value, items, index }) => (value as Members)[items[index] as string],
  pathAt: ({ items, index }) => [items[index] as string],
  write: writeLoop(Object.keys, 'c[e]'),
});

const KEYED_RECORD = defineKind({
  ...RECORD,
  itemsOf: (record: object) => Object.keys(record).flatMap((key) => [key, key]),
  valueAt: (cursor) => (cursor.index % 2 ? RECORD.valueAt?.(cursor) : cursor.items[cursor.index]),
  write: writeLoop(Object.keys, 'e', 'c[e]'),
});

/** A plain object, or one like `process.env`, whose prototype is empty and of no program's class. */
const isDictionary = neverThrowing((value) => {
  if (catalogue.plainObject.check(value)) return true;
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  if (!catalogue.plainObject.check(prototype)) return false;
  const owner = ownerOf(prototype as object);
  const isNameless = !owner || (owner.name === '' && sourceOf(owner).includes('[native code]'));
  return isNameless && Reflect.ownKeys(prototype as object).every((key) => key === 'constructor');
});

export const collections = {
  arrayOf:
    (spec: unknown): Build =>
    (parser) =>
      arrayNode(parser.parse(spec)),
  tuple(...specs: unknown[]): Build {
    const test = neverThrowing((value) => Array.isArray(value) && value.length === specs.length);
    return (parser) => {
      const parts = parseAll(parser, specs);
      return new SpecNode(TUPLE, `[${joinExpected(parts, ', ')}]`, test, parts);
    };
  },
  setOf:
    (spec: unknown): Build =>
    (parser) =>
      new SpecNode(SET, 'set', catalogue.set.check, [parser.parse(spec)]),
  mapOf:
    (key: unknown, value: unknown): Build =>
    (parser) =>
      new SpecNode(MAP, 'map', catalogue.map.check, parseAll(parser, [key, value])),
  recordOf:
    (...specs: unknown[]): Build =>
    (parser) => {
      // `list.map(recordOf)` gives three arguments, and means the first.
      if (specs.length !== 2 || specs[1] === undefined) {
        return new SpecNode(RECORD, 'plainObject', isDictionary, [parser.parse(specs[0])]);
      }
      const [key, value] = parseAll(parser, specs) as [SpecNode, SpecNode];
      const parts = [unionNode([key], `key ${key.expected}`), value];
      return new SpecNode(KEYED_RECORD, 'plainObject', isDictionary, parts);
    },
};
