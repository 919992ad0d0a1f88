import type { Check } from '../catalogue/entry';
import type { Registry } from '../registry/registry';
import type { SpecNode } from './node';
import { fits } from './walk';

/** Faster ways to a verdict than the walker's, if the entry point has supplied them. */
export const shortcuts: {
  compile?: (node: SpecNode, walk: Check) => Check | undefined;
  createQuickPass?: (
    registry: Registry,
    parse: (spec: unknown) => SpecNode,
  ) => (value: unknown, spec: unknown) => boolean;
} = {};

/** The fastest check for a node that this host allows. */
export function checkOf(node: SpecNode): Check {
  const walk: Check = (value) => fits(node, value);
  return node.kind === 'test' ? node.test : (shortcuts.compile?.(node, walk) ?? walk);
}
