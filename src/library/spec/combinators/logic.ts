// `spec.optional()`, `spec.allOf()` and `spec.not()`. Their parts check the value itself, and not
// something inside it.
import { requireArgument } from '../../failure/arguments';
import { describeList, describeNot, describeOptional } from '../description';
import {
  createOperatorNode,
  defineNodeType,
  parseAll,
  type SpecNode,
  type NodeBuilder,
} from '../node';

export const OPTIONAL = defineNodeType({
  getItems: (value, { parts }) => (value === undefined || value === null ? [] : parts),
});

export const isOptional = ({ nodeType }: SpecNode): boolean => nodeType === OPTIONAL;

export const createOptionalNode = (part: SpecNode): SpecNode =>
  createOperatorNode(OPTIONAL, describeOptional(part), [part]);

const ALL_OF = defineNodeType({ isSequence: true });

export const isAllOf = ({ nodeType }: SpecNode): boolean => nodeType === ALL_OF;

export const NOT = defineNodeType({ mustMatch: 'none' });

export const logic = {
  optional:
    (spec: unknown): NodeBuilder =>
    (parser) =>
      createOptionalNode(parser.parse(spec)),
  allOf(...specs: unknown[]): NodeBuilder {
    requireArgument(specs.length > 0, 'specs', 'at least one spec');
    return (parser) => {
      const parts = parseAll(parser, specs);
      return createOperatorNode(ALL_OF, describeList(parts, ' and '), parts);
    };
  },
  not:
    (spec: unknown): NodeBuilder =>
    (parser) => {
      const part = parser.parse(spec);
      return createOperatorNode(NOT, describeNot(part), [part]);
    },
};
