// `spec.lazy()`, with which a spec can refer to itself or to one that is declared later.
import { requireArgument } from '../../failure/arguments';
import { isFunction } from '../../language/values';
import type { NodeBuilder } from '../builder';
import { LAZY, SpecNode } from '../node';
import { Spec } from '../spec';

/** `parse` is called when a value first reaches the node. Calling it earlier might never end. */
export function createLazyNode(fn: object, parse: () => SpecNode): SpecNode {
  const node = new SpecNode(LAZY, 'lazy', undefined, [], [fn]);
  node.decide = (): SpecNode => (node.parts[0] ??= parse());
  return node;
}

export function lazy(fn: unknown): NodeBuilder {
  requireArgument(isFunction(fn), 'fn', 'a function');
  let result: [unknown] | undefined;
  const build: NodeBuilder = (parser) => parser.parse((result ??= [fn()])[0]);
  // As a combinator of its own, the result finds its type names as the other combinators do.
  return (parser, ownScope) => parser.parseLater(fn, new Spec(build, ownScope, []));
}
