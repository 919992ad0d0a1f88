// The spec for the keys of a record. A key is always a string, but TypeScript lets `404` stand for
// `'404'`, so `recordOf('uint', …)` must accept that key.
import { matches } from '../interpreter';
import { LAZY, reachableNodes, TEST, type SpecNode } from '../node';
import { createTestNode } from './leaves';
import { NOT } from './logic';
import { createUnionNode } from './union';

/** Whether a key must pass the parts of a node. A lazy spec gets its part here, if it has none yet. */
function appliesToKey({ nodeType, decide }: SpecNode): boolean {
  if (nodeType === LAZY) decide?.(undefined);
  return nodeType !== NOT && !nodeType.getItemPath;
}

export function createKeyNode(spec: SpecNode): SpecNode {
  // These are found on first use, because the spec may name a type that is still being defined.
  let nodes: SpecNode[] | undefined;
  function passesAsNumber(key: unknown): boolean {
    const number = Number(key);
    if (String(number) !== key) return false;
    nodes ??= [...reachableNodes(spec, appliesToKey)];
    // `not(/^4/)` and `(key) => key !== '404'` accept any number, so they do not ask for one.
    // Only the node of a program's own function has a `decide` that is not its `test`.
    const asksForNumber = ({ nodeType, test, decide }: SpecNode): unknown =>
      nodeType === TEST && decide === test && test?.(number) && !test(key);
    const excludesText = (node: SpecNode): boolean =>
      node.nodeType === NOT && !node.runsUserCode && !matches(node, key);
    return nodes.some(asksForNumber) && !nodes.some(excludesText) && matches(spec, number);
  }
  const expected = `key ${spec.expected}`;
  return createUnionNode([spec, createTestNode(expected, passesAsNumber)], { expected });
}
