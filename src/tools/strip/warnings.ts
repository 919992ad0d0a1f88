// Finds the side effects that are lost with the arguments of a removed assertion.
import type { Node } from 'oxc-parser';
import { isFunctionNode, type NodePath } from '../parse/scope';
import type { RewriteWarning } from '../rewrite/warning';
import { isRemoved, type Edit } from './edits';

export type StripWarning = RewriteWarning;

const VERBS: Partial<Record<Node['type'], string>> = {
  AssignmentExpression: 'assigns',
  UpdateExpression: 'increments or decrements',
  UnaryExpression: 'deletes',
  AwaitExpression: 'awaits',
  YieldExpression: 'yields',
};

/**
 * An effect inside a callback is not lost: a disabled assertion would not call the callback either.
 */
function isLost(effect: NodePath, edits: Edit[]): boolean {
  let isArgument = false;
  for (
    let path = effect;
    path.node.type !== 'Program' && isRemoved(edits, path.node);
    path = path.parent
  ) {
    if (isFunctionNode(path.node)) return false;
    isArgument ||= path.key === 'arguments';
  }
  return isArgument;
}

/** @internal Returns the effects that the edits remove, in source order. */
export const findLostEffects = (effects: NodePath[], edits: Edit[]): Node[] =>
  effects
    .filter((effect) => isLost(effect, edits))
    .map(({ node }) => node)
    .sort((a, b) => a.start - b.start);

/** @internal */
export function describeLostEffect(node: Node, code: string): string {
  const text = code.slice(node.start, node.end).replace(/\s+/g, ' ');
  return `a removed assertion ${VERBS[node.type]}, which no longer happens: ${text}`;
}
