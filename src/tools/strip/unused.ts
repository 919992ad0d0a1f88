// Removes the imports and aliases that nothing uses once the assertions are gone.
import type { Node, Program, VariableDeclaration } from 'oxc-parser';
import { isRemoved, type Edit } from './edits';
import type { NodePath } from '../parse/scope';
import { isInStatementList, isModuleSyntax } from '../parse/syntax';
import type { Binding } from '../trace/trace';

function isRemovable(path: NodePath): boolean {
  const { node, parent } = path;
  const statement = node.type === 'VariableDeclarator' ? parent : path;
  return statement.parent.node.type !== 'ExportNamedDeclaration' && isInStatementList(statement);
}

function declaratorAround(path: NodePath): Node | undefined {
  let outer = path;
  while (outer.key !== 'init' && outer.node.type !== 'Program') outer = outer.parent;
  return outer.key === 'init' ? outer.parent.node : undefined;
}

const replaceStatement = (node: Node, text = ';'): Edit => ({
  start: node.start,
  end: node.end,
  text,
  node,
});

function removeDeclarators(declaration: VariableDeclaration, unused: Set<Node>): Edit[] {
  const { declarations } = declaration;
  const lastKept = declarations.findLastIndex((declarator) => !unused.has(declarator));
  if (lastKept === -1) return [replaceStatement(declaration)];
  return declarations.flatMap((node, index): Edit[] => {
    if (!unused.has(node)) return [];
    // A declarator goes with the comma after it. If no later one is kept, it takes the comma before.
    if (index < lastKept) {
      return [{ start: node.start, end: (declarations[index + 1] as Node).start, text: '', node }];
    }
    const start = (declarations[index - 1] as Node).end;
    // Without a semicolon, the declarator that is now the last could run on into the next line.
    return index === declarations.length - 1
      ? [{ start, end: declaration.end, text: ';', node }]
      : [{ start, end: node.end, text: '', node }];
  });
}

export function removeUnused(program: Program, bindings: Binding[], edits: Edit[]): Edit[] {
  const unused = new Set<Node>();
  const declarations = new Set<VariableDeclaration>();
  const removals: Edit[] = [];

  // An alias is listed before what it was made from, so one pass finds all that are unused.
  for (const { path, variables } of bindings) {
    const isUsed = variables.some(
      ({ declarations, references }) =>
        declarations.length > 1 ||
        references.some(
          (use) =>
            !isRemoved(edits, use.path.node) && !unused.has(declaratorAround(use.path) as Node),
        ),
    );
    if (isUsed || !isRemovable(path)) continue;
    const { node, parent } = path;
    unused.add(node);
    if (parent.node.type === 'VariableDeclaration') declarations.add(parent.node);
    else removals.push(replaceStatement(node));
  }

  // A file with no import or export left would be read as a script, outside strict mode.
  const moduleSyntax = program.body.filter(isModuleSyntax);
  const [first] = moduleSyntax;
  if (first && moduleSyntax.every((node) => unused.has(node))) {
    removals.unshift(replaceStatement(first, 'export {};'));
  }
  return [...removals, ...[...declarations].flatMap((node) => removeDeclarators(node, unused))];
}
