// The code that each kind of spec compiles to.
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

/** What a kind needs to write its code. Nothing of the program's is pasted in unescaped. */
export interface Emitter {
  /** An expression for a value, which enters the code as data. */
  constant(value: unknown): string;
  /** An expression for whether `variable` fits the part. */
  writeMatch(part: SpecNode, variable: string): string;
  /** Statements that return false unless `expression` fits the part. */
  writeCheck(part: SpecNode, expression: string): string;
  /** A statement that counts steps of work, where a shared value could repeat them. */
  countSteps(steps: string): string;
  /** Whether the node runs no check of the program's, so that its parts may go in any order. */
  mayReorder(node: SpecNode): boolean;
  /** A loop that requires the part of each element of an array. */
  writeArrayLoop(part: SpecNode, array: string): string;
}

/** Statements that return false unless `v`, which has passed the node's own test, fits. */
type Writer = (emitter: Emitter, node: SpecNode, v: string) => string;

export const returnFalseUnless = (condition: string): string => `if(!(${condition}))return false;`;

/** A loop over what `list` gives, in which each part judges one expression of the entry `e`. */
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
  const fields = node.parts.map((part, index) => ({ part, key: node.details[index] as string }));
  // After a loop, V8 must check the object's shape again.
  if (emitter.mayReorder(node)) fields.sort((a, b) => +a.part.kind.hasLoop - +b.part.kind.hasLoop);
  return fields
    .map(({ part, key }) => emitter.writeCheck(part, writeField(emitter, v, key)))
    .join('');
};

const writeExact: Writer = (emitter, node, v) => {
  const count = `${emitter.constant(listUnknownKeys)}(${v},${emitter.constant(node.details)}).length`;
  return `${writeFields(emitter, node, v)}const u=${count};${emitter.countSteps('u')}${returnFalseUnless('u===0')}`;
};

/** What is left to check of an object that is known to be one, and to have a good `key`. */
function withoutTag(node: SpecNode, key: PropertyKey): SpecNode {
  if (node.kind !== OBJECT) return node;
  const isOther = (_item: unknown, index: number): boolean => node.details[index] !== key;
  return new SpecNode(
    OBJECT,
    'object',
    undefined,
    node.parts.filter(isOther),
    node.details.filter(isOther),
  );
}

/** A switch on a tag that every branch has, if each value of it is the text of just one branch. */
function writeSwitch(emitter: Emitter, node: SpecNode, v: string): string | undefined {
  const tags = node.parts.map(findTags);
  for (const key of tags[0]?.keys() ?? []) {
    const lists = tags
      .map((each) => each.get(key)?.field)
      .map((field) => field?.choiceStyle && field.details);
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

/** A kind that is not listed has each of its parts judge the value itself. */
export const writeParts: Writer = (emitter, node, v) =>
  WRITERS.get(node.kind)?.(emitter, node, v) ??
  node.parts.map((part) => emitter.writeCheck(part, v)).join('');
