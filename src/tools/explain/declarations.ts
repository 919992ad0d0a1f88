// Declares the variables and the helper that rewritten calls use. The declarations get no block of
// their own, because V8's coverage counts the code after a block separately.
import type { Node } from 'oxc-parser';
import { isFunctionNode, type NodePath } from '../parse/scope';
import { isDirective, statementStart, staticName } from '../parse/syntax';
import { HELPER, VARIABLE_PREFIX } from './instrument';
import { SCOPE, type Wrap } from './wraps';

const BLOCKS = /^(?:Program|StaticBlock|TSModuleBlock)$/;
const FIELDS = /^(?:PropertyDefinition|AccessorProperty)$/;

/**
 * Returns the body of the nearest function, or the program. Inside a parameter or a class field it
 * returns `undefined`, as nothing can be declared there.
 */
export function enclosingBody(start: NodePath): NodePath | undefined {
  for (let path = start; ; path = path.parent) {
    const { key, parent } = path;
    if (key === 'params' || (key === 'value' && FIELDS.test(parent.node.type))) return undefined;
    if (key === 'body' && isFunctionNode(parent.node)) return path;
    if (BLOCKS.test(parent.node.type)) return parent;
  }
}

/** Declares the variables at the start of a body. `helper` is the helper's import, or is empty. */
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

/** Whether `createDeclaration` wrote this statement, as the helper's import or for our variables. */
export function isAddedDeclaration(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.specifiers[0]?.local.name === HELPER;
  if (node.type !== 'VariableDeclaration') return false;
  return node.declarations.every(({ id, init }) =>
    init ? staticName(id) === HELPER : staticName(id)?.startsWith(VARIABLE_PREFIX),
  );
}
