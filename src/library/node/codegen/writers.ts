// The code that each type of spec node compiles to.
import { countKeys } from '../../catalogue/sizes';
import {
  ARRAY,
  getMapEntries,
  KEYED_RECORD,
  MAP,
  RECORD,
  SET,
  TUPLE,
  getSetValues,
} from '../../spec/combinators/collections';
import {
  EXACT,
  readField,
  isObjectPrototypeKey,
  OBJECT,
  listUnknownKeys,
} from '../../spec/combinators/fields';
import { KEY_COUNTING } from '../../spec/combinators/leaves';
import { NOT, OPTIONAL } from '../../spec/combinators/logic';
import { findTags, UNION } from '../../spec/combinators/union';
import { SpecNode, type NodeType } from '../../spec/node';

/**
 * The services that compile.ts gives to a writer. A writer must never put a user's text into the
 * code as it is: it uses `JSON.stringify` or `constant`.
 */
export interface Emitter {
  /** Returns a name by which the code can use a value. The value is passed in as data. */
  constant(value: unknown): string;
  /** Writes an expression that is true if `variable` matches the part. */
  writeMatch(part: SpecNode, variable: string): string;
  /** Writes statements that return false unless `expression` matches the part. */
  writeCheck(part: SpecNode, expression: string): string;
  /** Writes a statement that counts steps of work, if the node may run many times in one check. */
  countSteps(steps: string): string;
  /** Whether the node's parts may be checked in any order, because none runs a user's code. */
  mayReorder(node: SpecNode): boolean;
  /** Writes a loop that returns false unless every element of `array` matches the part. */
  writeArrayLoop(part: SpecNode, array: string): string;
}

/** Writes statements that return false unless `v`, which has passed `test`, matches the parts. */
type Writer = (emitter: Emitter, node: SpecNode, v: string) => string;

export const returnFalseUnless = (condition: string): string => `if(!(${condition}))return false;`;

/**
 * Creates a writer for a loop over the entries that `list` returns. Each part checks one of
 * `expressions`, in which `e` is the entry and `c` is the collection.
 */
const createLoopWriter =
  (list: (value: never) => Iterable<unknown>, ...expressions: string[]): Writer =>
  (emitter, { parts }, v) => {
    const steps = parts.map((part, index) =>
      emitter.writeCheck(part, expressions[index] as string),
    );
    return `const c=${v};for(const e of ${emitter.constant(list)}(c)){${emitter.countSteps('1')}${steps.join('')}}`;
  };

const writeField = (emitter: Emitter, v: string, key: string): string =>
  isObjectPrototypeKey(key)
    ? `${emitter.constant(readField)}(${v},${JSON.stringify(key)})`
    : `${v}[${JSON.stringify(key)}]`;

const writeFields: Writer = (emitter, node, v) => {
  const fields = node.parts.map((part, index) => ({ part, key: node.parameters[index] as string }));
  // After a loop, V8 must check the object's hidden class again, so fields with loops go last.
  if (emitter.mayReorder(node))
    fields.sort((a, b) => +a.part.nodeType.hasLoop - +b.part.nodeType.hasLoop);
  return fields
    .map(({ part, key }) => emitter.writeCheck(part, writeField(emitter, v, key)))
    .join('');
};

const writeExact: Writer = (emitter, node, v) => {
  const count = `${emitter.constant(listUnknownKeys)}(${v},${emitter.constant(node.parameters)}).length`;
  return `${writeFields(emitter, node, v)}const u=${count};${emitter.countSteps('u')}${returnFalseUnless('u===0')}`;
};

/** Returns what is left to check of a branch, once the value is an object with the right tag. */
function withoutTag(node: SpecNode, key: PropertyKey): SpecNode {
  if (node.nodeType !== OBJECT) return node;
  const isOther = (_item: unknown, index: number): boolean => node.parameters[index] !== key;
  return new SpecNode(
    OBJECT,
    'object',
    undefined,
    node.parts.filter(isOther),
    node.parameters.filter(isOther),
  );
}

/**
 * Writes a union as a `switch` on a tag. Every branch must have the tag, and each of its values
 * must be a string that belongs to only one branch. Otherwise this returns `undefined`.
 */
function writeSwitch(emitter: Emitter, node: SpecNode, v: string): string | undefined {
  const tags = node.parts.map(findTags);
  for (const key of tags[0]?.keys() ?? []) {
    const lists = tags
      .map((each) => each.get(key)?.field)
      .map((field) => field?.choiceStyle && field.parameters);
    const values = lists.flatMap((list) => list ?? [undefined]);
    const areStrings = values.every((value) => typeof value === 'string');
    if (!areStrings || new Set(values).size < values.length) continue;
    const cases = node.parts.map((part, index) => {
      const labels = lists[index]?.map((text) => `case ${JSON.stringify(text)}:`).join('');
      return labels && `${labels}${emitter.writeCheck(withoutTag(part, key), v)}break;`;
    });
    const tag = writeField(emitter, v, String(key));
    return `${returnFalseUnless(`typeof ${v}==='object'&&${v}!==null`)}switch(${tag}){${cases.join('')}default:return false}`;
  }
  return undefined;
}

const writeUnion: Writer = (emitter, node, v) =>
  (emitter.mayReorder(node) && writeSwitch(emitter, node, v)) ||
  returnFalseUnless(node.parts.map((part) => emitter.writeMatch(part, v)).join('||'));

const writeTuple: Writer = (emitter, { parts }, v) =>
  parts.map((part, index) => emitter.writeCheck(part, `${v}[${index}]`)).join('');

const writeKeyCounting: Writer = (emitter, { part }, v) =>
  emitter.countSteps(`${emitter.constant(countKeys)}(${v})`) + emitter.writeCheck(part, v);

const WRITERS = new Map<NodeType, Writer>([
  [ARRAY, (emitter, { part }, v): string => emitter.writeArrayLoop(part, v)],
  [TUPLE, writeTuple],
  [SET, createLoopWriter(getSetValues, 'e')],
  [MAP, createLoopWriter(getMapEntries, 'e[0]', 'e[1]')],
  [RECORD, createLoopWriter(Object.keys, 'c[e]')],
  [KEYED_RECORD, createLoopWriter(Object.keys, 'e', 'c[e]')],
  [OBJECT, writeFields],
  [EXACT, writeExact],
  [KEY_COUNTING, writeKeyCounting],
  [
    OPTIONAL,
    (emitter, { part }, v): string =>
      `if(${v}!==undefined&&${v}!==null){${emitter.writeCheck(part, v)}}`,
  ],
  [NOT, (emitter, { part }, v): string => returnFalseUnless(`!${emitter.writeMatch(part, v)}`)],
  [UNION, writeUnion],
]);

/** For a node type that has no writer, every part checks the value itself. */
export const writeParts: Writer = (emitter, node, v) =>
  WRITERS.get(node.nodeType)?.(emitter, node, v) ??
  node.parts.map((part) => emitter.writeCheck(part, v)).join('');
