// The specs that contain no other spec: type names, patterns, and checks such as `inRange`.
import { copyBound, requireRange } from '../../catalogue/bounds';
import { countKeys, getLength } from '../../catalogue/sizes';
import { neverThrowing } from '../../catalogue/built-in-type';
import type { Check } from '../../language/values';
import { requireLength, type ParameterisedCheck } from '../../catalogue/parameters';
import * as parameterised from '../../catalogue/parameterised';
import type { Type } from '../../registry/type';
import type { NodeBuilder } from '../builder';
import { defineNodeType, SpecNode, TEST } from '../node';

export const createTestNode = (
  expected: string,
  test: Check,
  parameters?: readonly unknown[],
): SpecNode => new SpecNode(TEST, expected, test, undefined, parameters);

/**
 * Wraps a type whose check lists an object's keys, such as `nonEmpty`. The keys are counted as
 * steps of work, so that the result for a large object is cached.
 */
export const KEY_COUNTING = defineNodeType({
  reportsOwnName: true,
  hasLoop: true,
  getExtraCost: countKeys,
});

export function createTypeNode({ name, check, countsKeys, custom }: Type): SpecNode {
  if (custom) return custom.node as SpecNode;
  const node = createTestNode(name, check);
  return countsKeys ? new SpecNode(KEY_COUNTING, name, undefined, [node]) : node;
}

export function createPatternNode(source: RegExp): SpecNode {
  const pattern = new RegExp(source);
  // `search` ignores `lastIndex`, so a pattern with the `g` flag gives the same result each time.
  const test: Check = (value) => typeof value === 'string' && value.search(pattern) >= 0;
  return createTestNode(`string matching ${String(pattern)}`, test);
}

function fromParameterisedCheck(
  definition: ParameterisedCheck,
  parameters: unknown[],
  first: unknown,
  second?: unknown,
): NodeBuilder {
  const test: Check = (value) => definition.check(value, first, second);
  // This call throws for a bad parameter now, so that the error points to where it was written.
  test(undefined);
  return () => createTestNode(definition.expected(first, second), test, parameters);
}

const fromComparison =
  (comparison: ParameterisedCheck) =>
  (bound: unknown): NodeBuilder =>
    fromParameterisedCheck(comparison, [], copyBound(bound));

export const leaves = {
  instanceOf: (Class: unknown): NodeBuilder =>
    fromParameterisedCheck(parameterised.instanceOf, [Class], Class),
  inRange(min: unknown, max: unknown): NodeBuilder {
    requireRange(min, max);
    return fromParameterisedCheck(parameterised.inRange, [], copyBound(min), copyBound(max));
  },
  lessThan: fromComparison(parameterised.lessThan),
  lessThanOrEqual: fromComparison(parameterised.lessThanOrEqual),
  greaterThan: fromComparison(parameterised.greaterThan),
  greaterThanOrEqual: fromComparison(parameterised.greaterThanOrEqual),
  lengthOf(min: number, max: number = min): NodeBuilder {
    requireLength(min, 'min');
    requireRange(min, max);
    const test = neverThrowing((value) => {
      const length = getLength(value);
      return length >= min && length <= max;
    });
    const node = createTestNode(`length ${min}${max === min ? '' : ` to ${max}`}`, test);
    node.failureDetails = parameterised.lengthOf.failureDetails?.(min);
    return () => node;
  },
};
