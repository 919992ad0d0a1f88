// `spec.optional()`, `spec.allOf()`, `spec.refine()` and `spec.not()`. Their parts check the value
// itself, and not something inside it.
import { requireArgument } from '../../failure/arguments';
import { isFunction } from '../../language/values';
import { describeList, describeNot, describeOptional } from '../description';
import { parseAll, type NodeBuilder } from '../builder';
import { createOperatorNode, defineNodeType, type SpecNode } from '../node';

export const OPTIONAL = defineNodeType({
  getItems: (value, { parts }) => (value === undefined || value === null ? [] : parts),
});

export const isOptional = ({ nodeType }: SpecNode): boolean => nodeType === OPTIONAL;

export const createOptionalNode = (part: SpecNode): SpecNode =>
  createOperatorNode(OPTIONAL, describeOptional(part), [part]);

const ALL_OF = defineNodeType({ isSequence: true });

export const isAllOf = ({ nodeType }: SpecNode): boolean => nodeType === ALL_OF;

const createAllOfNode = (parts: SpecNode[]): SpecNode =>
  createOperatorNode(ALL_OF, describeList(parts, ' and '), parts);

/** The predicate of `refine`. Whatever the predicate returns, a failure is reported as the rule's. */
const RULE = defineNodeType({ mustMatch: 'one' });

function createRuleNode(predicate: SpecNode, text: string | undefined): SpecNode {
  const node = createOperatorNode(RULE, { expected: text ?? predicate.expected }, [predicate]);
  node.failureDetails = { ...predicate.failureDetails, rule: text };
  node.isPredicate = true;
  return node;
}

export const NOT = defineNodeType({ mustMatch: 'none' });

export const logic = {
  optional:
    (spec: unknown): NodeBuilder =>
    (parser) =>
      createOptionalNode(parser.parse(spec)),
  allOf(...specs: unknown[]): NodeBuilder {
    requireArgument(specs.length > 0, 'specs', 'at least one spec');
    return (parser) => createAllOfNode(parseAll(parser, specs));
  },
  refine(spec: unknown, predicate: unknown, text?: string): NodeBuilder {
    requireArgument(isFunction(predicate), 'predicate', 'a function');
    const isText = typeof text === 'string' && text !== '';
    requireArgument(isText || text === undefined, 'text', 'a non-empty string');
    return (parser) =>
      createAllOfNode([parser.parse(spec), createRuleNode(parser.parse(predicate), text)]);
  },
  not:
    (spec: unknown): NodeBuilder =>
    (parser) => {
      const part = parser.parse(spec);
      return createOperatorNode(NOT, describeNot(part), [part]);
    },
};
