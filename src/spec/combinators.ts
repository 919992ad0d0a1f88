import { catalogue } from '../catalogue';
import { lengthOf } from '../catalogue/collections';
import { neverThrowing } from '../catalogue/entry';
import { requireArgument } from '../failure/misuse';
import {
  listChoices,
  relations,
  requireLength,
  requireRange,
  type Relation,
} from '../registry/relations';
import {
  always,
  anyOfNode,
  arrayNode,
  CHEAP,
  createNode,
  joinExpected,
  optionalNode,
  type SpecNode,
} from './node';
import { parseFields, type PartParser } from './spec';

type Build = (parser: PartParser) => SpecNode;

const parseAll = (parser: PartParser, specs: unknown[]): SpecNode[] =>
  specs.map((spec, index) => parser.parse(spec, index));

const requireSome = (specs: unknown[]): void =>
  requireArgument(specs.length > 0, 'specs', 'at least one spec');

function related(
  { check, expected }: Relation,
  details: unknown[],
  first: unknown,
  second?: unknown,
): Build {
  const test = (value: unknown): boolean => check(value, first, second);
  // A trial run refuses a bad parameter now, where it was written.
  test(undefined);
  return () => createNode('test', expected(first, second), test, [], details);
}

/** Each checks what it can of its arguments at once, and leaves specs to the parser. */
export const combinators: Record<string, (...args: never[]) => Build> = {
  optional: (spec: unknown) => (parser) => optionalNode(parser.parse(spec)),
  arrayOf: (spec: unknown) => (parser) => arrayNode(parser.parse(spec)),
  recordOf: (spec: unknown) => (parser) =>
    createNode('recordOf', 'plainObject', catalogue.plainObject.check, [parser.parse(spec)]),
  setOf: (spec: unknown) => (parser) =>
    createNode('setOf', 'set', catalogue.set.check, [parser.parse(spec)]),
  mapOf: (key: unknown, value: unknown) => (parser) =>
    createNode('mapOf', 'map', catalogue.map.check, parseAll(parser, [key, value])),

  tuple(...specs: unknown[]): Build {
    const test = neverThrowing((value) => Array.isArray(value) && value.length === specs.length);
    return (parser) => {
      const parts = parseAll(parser, specs);
      return createNode('tuple', `[${joinExpected(parts, ', ')}]`, test, parts);
    };
  },
  anyOf(...specs: unknown[]): Build {
    requireSome(specs);
    return (parser) => anyOfNode(parseAll(parser, specs));
  },
  allOf(...specs: unknown[]): Build {
    requireSome(specs);
    return (parser) => {
      const parts = parseAll(parser, specs);
      return createNode('allOf', joinExpected(parts, ' and '), always, parts);
    };
  },
  not: (spec: unknown) => (parser) => {
    const part = parser.parse(spec);
    return createNode('not', `not ${part.expected}`, always, [part]);
  },
  exact(fields: unknown): Build {
    requireArgument(catalogue.plainObject.check(fields), 'fields', 'a plain object');
    return (parser) => parseFields(parser, 'exact', fields as object);
  },

  oneOf(choices: unknown): Build {
    const list = listChoices(choices);
    return related(relations.oneOf, list, list.length > CHEAP ? new Set(list) : list);
  },
  instanceOf: (Class: unknown) => related(relations.instanceOf, [Class], Class),
  inRange: (min: unknown, max: unknown) => related(relations.inRange, [], min, max),
  lengthOf(min: number, max: number = min): Build {
    requireLength(min, 'min');
    requireRange(min, max);
    const test = neverThrowing((value) => {
      const length = lengthOf(value);
      return length >= min && length <= max;
    });
    return () => createNode('test', `length ${min}${max === min ? '' : ` to ${max}`}`, test);
  },
};
