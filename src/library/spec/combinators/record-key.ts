// The spec for the keys of a record. A key is always a string, but TypeScript lets `404` stand for
// `'404'`, so `recordOf('uint', …)` must accept that key.
import type { Check } from '../../catalogue/built-in-type';
import { matches } from '../interpreter';
import { reachableNodes, TEST, type SpecNode } from '../node';
import { createTestNode } from './leaves';
import { NOT } from './logic';
import { createUnionNode } from './union';

/**
 * Lists the checks that can show that a spec asks for a number. `not(/^4/)` and `(key) => key !== '404'`
 * accept any number, so they must not count.
 */
const listPositiveChecks = (spec: SpecNode): Check[] =>
  [...reachableNodes(spec, (node) => node.nodeType !== NOT)]
    .filter((node) => node.nodeType === TEST && !node.runsUserCode)
    .map((node) => node.test as Check);

export function createKeyNode(spec: SpecNode): SpecNode {
  // These are found on first use, because the spec may name a type that is still being defined.
  let checks: Check[] | undefined;
  function passesAsNumber(key: unknown): boolean {
    const number = Number(key);
    if (String(number) !== key) return false;
    checks ??= listPositiveChecks(spec);
    return checks.some((check) => check(number) && !check(key)) && matches(spec, number);
  }
  const expected = `key ${spec.expected}`;
  return createUnionNode([spec, createTestNode(expected, passesAsNumber)], { expected });
}
