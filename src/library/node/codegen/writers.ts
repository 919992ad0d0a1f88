// The code that each kind of spec compiles to.
import { keyCountOf } from '../../catalogue/sizes';
import {
  ARRAY,
  entriesOf,
  KEYED_RECORD,
  MAP,
  RECORD,
  SET,
  TUPLE,
  valuesOf,
} from '../../spec/combinators/collections';
import { EXACT, fieldOf, isInherited, OBJECT, unknownKeys } from '../../spec/combinators/fields';
import { COUNTED } from '../../spec/combinators/leaves';
import { NOT, OPTIONAL } from '../../spec/combinators/logic';
import { tagsOf, UNION } from '../../spec/combinators/union';
import { SpecNode, type Kind } from '../../spec/node';

/** What a kind needs to write its code. Nothing of the program's is pasted in unescaped. */
export interface Code {
  /** An expression for a value, which enters the code as data. */
  constant(value: unknown): string;
  /** An expression for whether `variable` fits the part. */
  fits(part: SpecNode, variable: string): string;
  /** Statements that return false unless `expression` fits the part. */
  require(part: SpecNode, expression: string): string;
  /** A statement that counts steps of work, where a shared value could repeat them. */
  spend(steps: string): string;
  /** Whether the node runs no check of the program's, so that its parts may go in any order. */
  mayReorder(node: SpecNode): boolean;
  /** A loop that requires the part of each element of an array. */
  eachElement(part: SpecNode, array: string): string;
}

/** Statements that return false unless `v`, which has passed the node's own test, fits. */
type Write = (code: Code, node: SpecNode, v: string) => string;

export const unless = (condition: string): string => `if(!(${condition}))return false;`;

/** A loop over what `list` gives, in which each part judges one expression of the entry `e`. */
const writeLoop =
  (list: (value: never) => Iterable<unknown>, ...expressions: string[]): Write =>
  (code, { parts }, v) => {
    const steps = parts.map((part, index) => code.require(part, expressions[index] as string));
    return `const c=${v};for(const e of ${code.constant(list)}(c)){${code.spend('1')}${steps.join('')}}`;
  };

const writeField = (code: Code, v: string, key: string): string =>
  isInherited(key)
    ? `${code.constant(fieldOf)}(${v},${JSON.stringify(key)})`
    : `${v}[${JSON.stringify(key)}]`;

const writeFields: Write = (code, node, v) => {
  const fields = node.parts.map((part, index) => ({ part, key: node.details[index] as string }));
  // After a loop, V8 must check the object's shape again.
  if (code.mayReorder(node)) fields.sort((a, b) => +a.part.kind.loops - +b.part.kind.loops);
  return fields.map(({ part, key }) => code.require(part, writeField(code, v, key))).join('');
};

const writeExact: Write = (code, node, v) => {
  const count = `${code.constant(unknownKeys)}(${v},${code.constant(node.details)}).length`;
  return `${writeFields(code, node, v)}const u=${count};${code.spend('u')}${unless('u===0')}`;
};

/** What is left to check of an object that is known to be one, and to have a good `key`. */
function restOf(node: SpecNode, key: PropertyKey): SpecNode {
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
function writeSwitch(code: Code, node: SpecNode, v: string): string | undefined {
  const tags = node.parts.map(tagsOf);
  for (const key of tags[0]?.keys() ?? []) {
    const lists = tags
      .map((each) => each.get(key)?.field)
      .map((field) => field?.choices && field.details);
    const values = lists.flatMap((list) => list ?? [undefined]);
    const areTexts = values.every((value) => typeof value === 'string');
    if (!areTexts || new Set(values).size < values.length) continue;
    const cases = node.parts.map((part, index) => {
      const labels = lists[index]?.map((text) => `case ${JSON.stringify(text)}:`).join('');
      return labels && `${labels}${code.require(restOf(part, key), v)}break;`;
    });
    const tag = writeField(code, v, String(key));
    return `${unless(`typeof ${v}==='object'&&${v}!==null`)}switch(${tag}){${cases.join('')}default:return false}`;
  }
  return undefined;
}

const writeUnion: Write = (code, node, v) =>
  (code.mayReorder(node) && writeSwitch(code, node, v)) ||
  unless(node.parts.map((part) => code.fits(part, v)).join('||'));

const writeTuple: Write = (code, { parts }, v) =>
  parts.map((part, index) => code.require(part, `${v}[${index}]`)).join('');

const writeCounted: Write = (code, { part }, v) =>
  code.spend(`${code.constant(keyCountOf)}(${v})`) + code.require(part, v);

const WRITERS = new Map<Kind, Write>([
  [ARRAY, (code, { part }, v): string => code.eachElement(part, v)],
  [TUPLE, writeTuple],
  [SET, writeLoop(valuesOf, 'e')],
  [MAP, writeLoop(entriesOf, 'e[0]', 'e[1]')],
  [RECORD, writeLoop(Object.keys, 'c[e]')],
  [KEYED_RECORD, writeLoop(Object.keys, 'e', 'c[e]')],
  [OBJECT, writeFields],
  [EXACT, writeExact],
  [COUNTED, writeCounted],
  [
    OPTIONAL,
    (code, { part }, v): string => `if(${v}!==undefined&&${v}!==null){${code.require(part, v)}}`,
  ],
  [NOT, (code, { part }, v): string => unless(`!${code.fits(part, v)}`)],
  [UNION, writeUnion],
]);

/** A kind that is not listed has each of its parts judge the value itself. */
export const writeParts: Write = (code, node, v) =>
  WRITERS.get(node.kind)?.(code, node, v) ??
  node.parts.map((part) => code.require(part, v)).join('');
