// The specs that accept a fixed list of values: literals and `spec.oneOf()`.
import { listChoices } from '../../catalogue/parameters';
import * as parameterised from '../../catalogue/parameterised';
import { requireArgument } from '../../failure/arguments';
import { isReference } from '../../language/values';
import { describeList } from '../description';
import type { NodeBuilder } from '../builder';
import { MAX_CHEAP_STEPS, type SpecNode } from '../node';
import { createTestNode } from './leaves';

function formatLiteral(value: unknown): string {
  if (typeof value !== 'string') return typeof value === 'bigint' ? `${value}n` : String(value);
  const quoted = JSON.stringify(value);
  return /['"]/.test(value) ? quoted : `'${quoted.slice(1, -1)}'`;
}

function createChoiceNode(expected: string, values: unknown[], areSecret: boolean): SpecNode {
  const set = values.length > MAX_CHEAP_STEPS ? new Set(values) : undefined;
  const test = (value: unknown): boolean => (set ? set.has(value) : values.includes(value));
  const node = createTestNode(expected, test, values);
  node.choiceStyle = areSecret ? 'secret' : 'literal';
  if (areSecret) node.failureDetails = { sensitive: ['choices', values] };
  return node;
}

/** Literals are written in the program's source and are not secret, so messages list them. */
export function createLiteralNode(values: unknown[]): SpecNode {
  const texts = values.map((value) => ({ expected: formatLiteral(value) }));
  const { expected, separator } = describeList(texts, '|');
  const node = createChoiceNode(expected, values, false);
  node.separator = separator;
  return node;
}

/** The values may be secret, such as a list of valid tokens, so messages only count them. */
export const createOneOfNode = (values: unknown[]): SpecNode =>
  createChoiceNode(parameterised.oneOf.expected(values), values, true);

export const literals = {
  literal(...values: unknown[]): NodeBuilder {
    const arePrimitives = values.length > 0 && !values.some(isReference);
    requireArgument(arePrimitives, 'values', 'one or more primitives');
    return () => createLiteralNode(values);
  },
  oneOf(choices: unknown): NodeBuilder {
    const node = createOneOfNode(listChoices(choices));
    return () => node;
  },
};
