// The specs whose parts judge the value itself.
import { requireArgument } from '../../failure/arguments';
import { defineKind, joinExpected, parseAll, SpecNode, type NodeBuilder } from '../node';

export const OPTIONAL = defineKind({
  itemsOf: (value, { parts }) => (value === undefined || value === null ? [] : parts),
});

export const isOptional = ({ kind }: SpecNode): boolean => kind === OPTIONAL;

export const optionalNode = (part: SpecNode): SpecNode =>
  new SpecNode(OPTIONAL, `${part.expected}?`, undefined, [part]);

const ALL = defineKind({});

export const isAllOf = ({ kind }: SpecNode): boolean => kind === ALL;

export const NOT = defineKind({ needs: 'none' });

export const logic = {
  optional:
    (spec: unknown): NodeBuilder =>
    (parser) =>
      optionalNode(parser.parse(spec)),
  allOf(...specs: unknown[]): NodeBuilder {
    requireArgument(specs.length > 0, 'specs', 'at least one spec');
    return (parser) => {
      const parts = parseAll(parser, specs);
      return new SpecNode(ALL, joinExpected(parts, ' and '), undefined, parts);
    };
  },
  not:
    (spec: unknown): NodeBuilder =>
    (parser) => {
      const part = parser.parse(spec);
      return new SpecNode(NOT, `not ${part.expected}`, undefined, [part]);
    },
};
