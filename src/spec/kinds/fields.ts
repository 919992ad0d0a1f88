// Objects with known keys.
import { catalogue } from '../../catalogue';
import { requireArgument } from '../../failure/misuse';
import { isObject, type Members } from '../../language/realm';
import { defineKind, SpecNode, unless, type Build, type Code, type PartParser } from '../node';
import { testNode } from './leaves';

const INHERITED_KEYS = new Set(['__proto__', ...Object.getOwnPropertyNames(Object.prototype)]);
// The length spares most keys the lookup.
const SHORTEST_INHERITED = Math.min(...Array.from(INHERITED_KEYS, (key) => key.length));

/** `constructor`, `__proto__` and the like: every object has them, so only an own one counts. */
const isInherited = (key: string): boolean =>
  key.length >= SHORTEST_INHERITED && INHERITED_KEYS.has(key);

export const fieldOf = (value: unknown, key: string): unknown =>
  isInherited(key) && !Object.hasOwn(value as object, key) ? undefined : (value as Members)[key];

export const writeField = (code: Code, v: string, key: string): string =>
  isInherited(key)
    ? `${code.constant(fieldOf)}(${v},${JSON.stringify(key)})`
    : `${v}[${JSON.stringify(key)}]`;

const OBJECT = defineKind({
  itemsOf: (_value, { details }) => details,
  valueAt: ({ value, items, index }) => fieldOf(value, items[index] as string),
  pathAt: ({ items, index }) => [items[index] as string],
  write(code, node, v) {
    const fields = node.parts.map((part, index) => ({ part, key: node.details[index] as string }));
    // After a loop, V8 must check the object's shape again.
    if (code.mayReorder(node)) fields.sort((a, b) => +a.part.kind.loops - +b.part.kind.loops);
    return fields.map(({ part, key }) => code.require(part, writeField(code, v, key))).join('');
  },
});

function unknownKeys(value: object, known: readonly unknown[]): string[] {
  const keys = Object.keys(value);
  // Keys nearly always come in the spec's order, which spares the set.
  if (keys.every((key, index) => key === known[index])) return [];
  const allowed = new Set(known);
  return keys.filter((key) => !allowed.has(key));
}

const ABSENT = testNode('absent', () => false);

const EXACT = defineKind({
  ...OBJECT,
  itemsOf: (value: object, { details }) => details.concat(unknownKeys(value, details)),
  partAt: ({ node, index }) => node.parts[index] ?? ABSENT,
  write: (code, node, v) =>
    OBJECT.write(code, node, v) +
    unless(`${code.constant(unknownKeys)}(${v},${code.constant(node.details)}).length===0`),
});

export function parseFields(parser: PartParser, fields: object, kind = OBJECT): SpecNode {
  const keys = Object.keys(fields);
  const parts = keys.map((key) => parser.parse((fields as Members)[key], key));
  return new SpecNode(kind, 'object', isObject, parts, keys);
}

export const fields = {
  exact(specs: unknown): Build {
    requireArgument(catalogue.plainObject.check(specs), 'fields', 'a plain object');
    return (parser) => parseFields(parser, specs as object, EXACT);
  },
};
