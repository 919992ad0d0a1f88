// Decides whether a file may pass an import on to its own importers, in a way that is not traced.
import { isFunctionNode, type NodePath, type ScopeAnalysis } from '../parse/scope';
import { boundNames, isDiscarded, isExported, outermostWrapper } from '../parse/syntax';
import { isInteropArgument, type Export } from './commonjs';
import { isOwnModule } from './options';
import type { Use } from './trace';

/** The nodes that use a value up, and make a new one from it. */
const CONSUMERS = /^(?:BinaryExpression|UnaryExpression|TemplateLiteral)$/;

const isInFunction = ({ node, parent }: NodePath): boolean =>
  isFunctionNode(node) || (Boolean(parent) && isInFunction(parent));

/** Whether a part of the library goes where it is not followed, as in `wrap(assert)`. */
export function escapes({ path, module }: Use, exported: Export[]): boolean {
  const { node, key } = outermostWrapper(path);
  if (!isOwnModule(module) || key === 'callee' || key === 'init') return false;
  return !exported.some(([, value]) => value === node);
}

/**
 * Whether a file does nothing with an import but call it, as it would call a logger. Any other use
 * may pass the import on, as each compiler's `export *` does.
 */
export function isOnlyCalled(origin: NodePath, { variables }: ScopeAnalysis): boolean {
  // A set is iterated as it grows, and ends a cycle of variables.
  const values = new Set([origin]);
  for (const value of values) {
    if (value.node.type.startsWith('Export')) return false;
    const outer = outermostWrapper(value);
    const { parent, key } = outer;
    const binder = value.node.type === 'ImportDeclaration' ? value.node : parent.node;
    const names =
      key === 'init' || /Import\w*Declaration$/.test(binder.type) ? boundNames(binder) : [];
    if (names.length > 0) {
      for (const variable of names.map((name) => variables.get(name))) {
        if (!variable || variable.declarations.some(isExported)) return false;
        for (const { path } of variable.references) if (!path.isInType) values.add(path);
      }
    } else if (key === 'callee') {
      // At the top level, the result may be a guard that the file exports.
      if (!isInFunction(parent)) values.add(parent);
    } else if (
      key === 'object' ||
      parent.node.type === 'AwaitExpression' ||
      isInteropArgument(outer)
    ) {
      values.add(parent);
    } else if (binder.type !== 'ImportDeclaration' && !isDiscarded(outer)) {
      if (key !== 'test' && key !== 'superClass' && !CONSUMERS.test(parent.node.type)) return false;
    }
  }
  return true;
}
