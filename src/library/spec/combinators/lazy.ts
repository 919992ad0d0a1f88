// `spec.lazy()`, with which a spec can refer to itself or to one that is declared later.
import { requireArgument } from '../../failure/arguments';
import { isFunction } from '../../language/values';
import type { NodeBuilder } from '../builder';
import { LAZY, SpecNode } from '../node';

/** `parse` is called when a value first reaches the node. Calling it earlier might never end. */
export function createLazyNode(fn: object, parse: () => SpecNode): SpecNode {
  const node = new SpecNode(LAZY, 'lazy', undefined, [], [fn]);
  node.decide = (): SpecNode => (node.parts[0] ??= parse());
  node.runsUserCode = true;
  return node;
}

export function lazy(fn: unknown): NodeBuilder {
  requireArgument(isFunction(fn), 'fn', 'a function');
  let result: [unknown] | undefined;
  const getSpec = (): unknown => (result ??= [fn()])[0];
  return (parser) => parser.parseLater(fn, getSpec);
}
