// Keeps the imports that no assertion needs any more, but whose files must still be loaded.
import type { Node } from 'oxc-parser';
import type { Analysis } from '../rewrite/analyse';
import { isRemoved, type Edit } from './edits';

/** Whether this node holds an import that must stay, as `require('./assert.js').port(x)` does. */
export const holdsKeptImport = ({ tracer }: Analysis, { start, end }: Node): boolean =>
  tracer.keptImports.some(({ node }) => start <= node.start && node.end <= end);

/**
 * TypeScript drops an import whose names are not used as values. This returns the statements that
 * prevent that, each with the offset at which it goes.
 */
export function createImportKeepers(
  analysis: Analysis,
  edits: Edit[],
): [offset: number, text: string][] {
  const { code, filename, tracer } = analysis;
  if (/\.[cm]?jsx?$/.test(filename)) return [];
  return tracer.bindings.flatMap(({ path: { node }, variables }): [number, string][] => {
    if (!holdsKeptImport(analysis, node)) return [];
    // An import that only gives types was never loaded, and must not be loaded now.
    const references = variables.flatMap((variable) => variable.references);
    if (!references.some(({ path }) => !path.isInType && isRemoved(edits, path.node))) return [];
    if (node.type === 'TSImportEqualsDeclaration') return [[node.end, `;void ${node.id.name};`]];
    if (node.type !== 'ImportDeclaration') return [];
    return [[node.end, `;import ${code.slice(node.source.start, node.source.end)};`]];
  });
}

/** Whether a statement has the form of those that `createImportKeepers` returns. */
export function isImportKeeper(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.specifiers.length === 0;
  const value = node.type === 'ExpressionStatement' ? node.expression : undefined;
  return (
    value?.type === 'UnaryExpression' &&
    value.operator === 'void' &&
    value.argument.type === 'Identifier'
  );
}
