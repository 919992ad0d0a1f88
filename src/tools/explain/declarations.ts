// Where the rewrite declares its variables and its helper. Coverage must find nothing new to count,
// so they get no block of their own: V8 counts what follows a block apart.
import type { Node } from 'oxc-parser';
import { isFunctionNode, type NodePath } from '../source/scope';
import { isDirective, statementStart, staticName } from '../source/syntax';
import { HELPER, VARIABLE_PREFIX } from './instrument';
import { SCOPE, type Wrap } from './wraps';

const BLOCKS = /^(?:Program|StaticBlock|TSModuleBlock)$/;
const FIELDS = /^(?:PropertyDefinition|AccessorProperty)$/;

/** The body of the nearest function, or the program. A parameter or a field has no place for a declaration. */
export function enclosingBody(start: NodePath): NodePath | undefined {
  for (let path = start; ; path = path.parent) {
    const { key, parent } = path;
    if (key === 'params' || (key === 'value' && FIELDS.test(parent.node.type))) return undefined;
    if (key === 'body' && isFunctionNode(parent.node)) return path;
    if (BLOCKS.test(parent.node.type)) return parent;
  }
}

/** Declares these variables in a home, after `helper`, which is a statement or nothing. */
export function createDeclaration({ node }: NodePath, names: string[], helper: string): Wrap {
  const around = (before: string, after: string): Wrap => ({ node, layer: SCOPE, before, after });
  const text = helper + (names.length > 0 ? `var ${names.join()};` : '');
  if (node.type !== 'BlockStatement' && !BLOCKS.test(node.type))
    return around(`{${text}return(`, ')}');
  // Directives must stay first.
  const { body } = node as { body: Node[] };
  const first = body.find((each) => !isDirective(each)) as Node;
  return {
    node: { start: statementStart(first), end: first.end },
    layer: SCOPE - 1,
    before: `${first === body[0] ? '' : ';'}${text}`,
    after: '',
  };
}

/** Whether this statement is one that `declare` writes: the helper's import, or our variables. */
export function isAddedDeclaration(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.specifiers[0]?.local.name === HELPER;
  if (node.type !== 'VariableDeclaration') return false;
  return node.declarations.every(({ id, init }) =>
    init ? staticName(id) === HELPER : staticName(id)?.startsWith(VARIABLE_PREFIX),
  );
}
