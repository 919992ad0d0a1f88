// Small questions about a node and its place in the syntax tree.
import type { CallExpression, Node } from 'oxc-parser';
import { peer } from './peers';
import type { NodePath, ScopeAnalysis, Variable } from './scope';

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'ChainExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

/** Whether this is a counter such as `cov_x().s[0]++`, which Istanbul puts before an expression. */
function isCounter(node: Node): boolean {
  if (node.type !== 'UpdateExpression') return false;
  let root: Node = node.argument;
  while (root.type === 'MemberExpression') root = root.object;
  return root.type === 'CallExpression' && /^cov_\w+$/.test(staticName(root.callee) ?? '');
}

/** The expression inside this one, if this one does nothing but evaluate to it. */
function innerExpression(node: Node): Node | undefined {
  if (WRAPPERS.has(node.type)) return (node as { expression: Node }).expression;
  if (node.type !== 'SequenceExpression') return undefined;
  // Compilers write a call of an import as `(0, imported.name)(…)`.
  const isInert = (each: Node): boolean => each.type === 'Literal' || isCounter(each);
  return node.expressions.slice(0, -1).every(isInert) ? node.expressions.at(-1) : undefined;
}

/** The outermost expression that has the same value, with its parentheses and type assertions. */
export function outermostWrapper(path: NodePath): NodePath {
  let outer = path;
  while (innerExpression(outer.parent.node) === outer.node) outer = outer.parent;
  return outer;
}

/** The call whose callee is this expression, if there is one. */
export function findCallOf(callee: NodePath): NodePath<CallExpression> | undefined {
  const { parent, key } = outermostWrapper(callee);
  const isCalled = key === 'callee' && parent.node.type === 'CallExpression';
  return isCalled ? (parent as NodePath<CallExpression>) : undefined;
}

/** The expression inside any parentheses and type assertions. */
export function unwrap(node: Node): Node {
  const inner = innerExpression(node);
  return inner ? unwrap(inner) : node;
}

export function stringValue(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a property or an import, if it is known without running the code. */
export const staticName = (key: Node, computed = false): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : stringValue(key);

/** The name of the function or method that a node calls, if it is a call. */
export function calledName(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const { callee } = node;
  return callee.type === 'MemberExpression'
    ? staticName(callee.property, callee.computed)
    : staticName(callee);
}

/** Whether this calls a method of arrays or promises that calls its argument, and does not keep it. */
export const callsArgumentOnly = (call: Node): boolean =>
  /^(?:forEach|map|flatMap|filter|every|some|then|catch|finally)$/.test(calledName(call) ?? '');

/** The children of an import, a declaration or a pattern that bind a name or are stored in. */
export const patternParts = (node: Node): Node[] =>
  /Expression$|^SpreadElement$/.test(node.type)
    ? []
    : childFields(node)
        .filter((key) => BINDING_FIELDS.test(key))
        .flatMap((key) => childrenAt(node, key))
        .filter((child) => child !== null && child !== undefined);

/** The identifiers that an import, a declaration or a pattern binds. */
export const boundNames = (node: Node): Node[] =>
  node.type === 'Identifier' ? [node] : patternParts(node).flatMap(boundNames);

const BINDING_FIELDS =
  /^(?:specifiers|local|declarations|id|properties|elements|value|left|argument)$/;

/** Whether an identifier is declared by a statement that starts with `export`. */
export function isExported({ parent, key }: NodePath): boolean {
  if (key === 'declaration') return parent.node.type === 'ExportNamedDeclaration';
  return BINDING_FIELDS.test(key) && isExported(parent);
}

/** The specifier of an import, a `require` or a re-export, if it is known without running the code. */
export function importedName(node: Node): string | undefined {
  if (node.type === 'TSExternalModuleReference') return node.expression.value;
  return stringValue(
    node.type === 'CallExpression' ? node.arguments[0] : (node as { source: Node }).source,
  );
}

/** Whether the expression is assigned to or deleted, rather than read. */
export function isWritten({ parent, key }: NodePath): boolean {
  const { node } = parent;
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return node.operator === 'delete';
    case 'Property':
      return key === 'value' && parent.parent.node.type === 'ObjectPattern';
    default:
      return false;
  }
}

/** The expression that a variable starts with, or the node itself if it has none. */
export function findInitialValue(node: Node, { variables }: ScopeAnalysis): Node {
  const parent = variables.get(node)?.declarations[0]?.parent.node;
  return parent?.type === 'VariableDeclarator' && parent.init ? unwrap(parent.init) : node;
}

/** Whether the variable is declared once and never assigned to, so that it always has one value. */
export const isConstant = ({ declarations, references }: Variable): boolean =>
  declarations.length === 1 && !references.some(({ path }) => isWritten(outermostWrapper(path)));

/**
 * Whether this reference may read a `var` before it has its value, as `if (!ok) var ok = assert.ok`
 * does. A call or a member access does not count, because it would then throw.
 */
export function mayBeUnassigned({ declarations }: Variable, reference: NodePath): boolean {
  const { key } = outermostWrapper(reference);
  if (key === 'callee' || key === 'object') return false;
  let statement = declarations[0] as NodePath;
  while (!/Declaration$|Function/.test(statement.node.type)) statement = statement.parent;
  const { node, parent } = statement;
  if (node.type !== 'VariableDeclaration' || node.kind !== 'var') return false;
  const block = parent.node.type === 'ExportNamedDeclaration' ? parent.parent : parent;
  const { start } = reference.node;
  const followsInBlock = start > (declarations[0] as NodePath).node.end && start < block.node.end;
  return !followsInBlock || !/^(?:Program|BlockStatement)$/.test(block.node.type);
}

const NAME_ONLY = new Set([
  'ExportSpecifier',
  'JSXOpeningElement',
  'JSXMemberExpression',
  'TSImportEqualsDeclaration',
  'Decorator',
]);

/** Whether a name stands where no other expression could, so that it must not be replaced. */
export const isNameOnly = (path: NodePath): boolean =>
  path.isInType || NAME_ONLY.has(path.parent.node.type);

/** Whether a statement is one of a list, rather than the whole body of an `if` or a loop. */
export const isInStatementList = ({ parent, key }: NodePath): boolean =>
  Array.isArray(childrenAt(parent.node, key));

/** The statement that starts with this expression, if any. */
export function statementStartedBy(path: NodePath): NodePath | undefined {
  for (let outer = path; outer.node.start === path.node.start; outer = outer.parent) {
    if (outer.node.type === 'ExpressionStatement') return outer;
    if (outer.node.type === 'Program') break;
  }
  return undefined;
}

/** Whether the expression only reads an existing value, as `a`, `this.a` and `a.b[0]` do. */
export function isReadOnlyPath(node: Node): boolean {
  if (node.type === 'MemberExpression') {
    const { object, property, computed } = node;
    return (
      isReadOnlyPath(object) &&
      (!computed || property.type === 'Literal' || isReadOnlyPath(property))
    );
  }
  if (WRAPPERS.has(node.type)) return isReadOnlyPath((node as { expression: Node }).expression);
  return node.type === 'Identifier' || node.type === 'ThisExpression';
}

/** Whether nothing uses the value of this expression. */
export function isDiscarded(start: NodePath): boolean {
  const { node, parent, key } = outermostWrapper(start);
  switch (parent.node.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.node.operator === 'void';
    case 'SequenceExpression':
      return parent.node.expressions.at(-1) !== node || isDiscarded(parent);
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return key !== 'left' && key !== 'test' && isDiscarded(parent);
    default:
      return false;
  }
}

/** Whether the value initialises a variable, is assigned, or is the default export. */
export function isStored(path: NodePath): boolean {
  const { parent, key } = outermostWrapper(path);
  return key === 'init' || key === 'declaration' || parent.node.type === 'AssignmentExpression';
}

/** Where a statement's text starts. In `@dec export class`, the parser starts it at `export`. */
export function statementStart(statement: Node): number {
  const { declaration } = statement as { declaration?: { decorators?: Node[] } | null };
  return Math.min(statement.start, declaration?.decorators?.[0]?.start ?? Infinity);
}

/** Whether this is a statement such as `'use strict'`. */
export const isDirective = (node: Node): boolean => 'directive' in node && Boolean(node.directive);

/** Whether this is an `import` or `export` declaration. */
export const isModuleSyntax = (node: Node): boolean =>
  /^(?:Import|Export)\w*Declaration$/.test(node.type);

/** The names of the fields that hold this node's children, in source order. */
export const childFields = (node: Node): readonly string[] =>
  peer('oxc-parser').visitorKeys[node.type] ?? [];

type Field = Node | (Node | null)[] | null | undefined;

export const childrenAt = (node: Node, key: string): Field =>
  (node as unknown as Record<string, Field>)[key];

export function childNodes(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of childFields(node)) {
    const field = childrenAt(node, key);
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}
