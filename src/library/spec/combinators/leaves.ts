// The specs that have no parts.
import { keyCountOf, lengthOf } from '../../catalogue/sizes';
import { neverThrowing, type Check } from '../../catalogue/built-in-type';
import { requireLength, requireRange, type ParameterisedCheck } from '../../catalogue/parameters';
import * as relations from '../../catalogue/parameterised';
import type { Type } from '../../registry/type';
import { defineKind, SpecNode, TEST, type NodeBuilder } from '../node';

export const testNode = (expected: string, test: Check, details?: readonly unknown[]): SpecNode =>
  new SpecNode(TEST, expected, test, undefined, details);

/** Hands the value to a type that goes through an object's keys, and counts that work. */
export const COUNTED = defineKind({
  isName: true,
  loops: true,
  costOf: keyCountOf,
});

export function typeNode({ name, check, countsKeys }: Type): SpecNode {
  const node = testNode(name, check);
  return countsKeys ? new SpecNode(COUNTED, name, undefined, [node]) : node;
}

export function patternNode(source: RegExp): SpecNode {
  const pattern = new RegExp(source);
  // `search` ignores `lastIndex`, so a global pattern has no memory.
  const test: Check = (value) => typeof value === 'string' && value.search(pattern) >= 0;
  return testNode(`string matching ${String(pattern)}`, test);
}

function related(
  relation: ParameterisedCheck,
  details: unknown[],
  first: unknown,
  second?: unknown,
): NodeBuilder {
  const test: Check = (value) => relation.check(value, first, second);
  // A trial run refuses a bad parameter now, where it was written.
  test(undefined);
  return () => testNode(relation.expected(first, second), test, details);
}

export const leaves = {
  instanceOf: (Class: unknown): NodeBuilder => related(relations.instanceOf, [Class], Class),
  inRange: (min: unknown, max: unknown): NodeBuilder => related(relations.inRange, [], min, max),
  lengthOf(min: number, max: number = min): NodeBuilder {
    requireLength(min, 'min');
    requireRange(min, max);
    const test = neverThrowing((value) => {
      const length = lengthOf(value);
      return length >= min && length <= max;
    });
    const node = testNode(`length ${min}${max === min ? '' : ` to ${max}`}`, test);
    node.about = relations.lengthOf.failureDetails?.(min);
    return () => node;
  },
};
