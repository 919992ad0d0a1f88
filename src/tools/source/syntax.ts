// Small questions about where a node stands.
import type { Node } from 'oxc-parser';
import type { Place } from './scope';

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'ChainExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

function isWrapped({ node, parent: { node: around }, key }: Place): boolean {
  if (around.type !== 'SequenceExpression')
    return key === 'expression' && WRAPPERS.has(around.type);
  // Compilers write a call of an import as `(0, imported.name)(…)`.
  const { expressions } = around;
  return expressions.length === 2 && expressions[0]?.type === 'Literal' && expressions[1] === node;
}

/** The outermost expression that has the same value: with its brackets and type assertions. */
export function widen(place: Place): Place {
  let outer = place;
  while (isWrapped(outer)) outer = outer.parent;
  return outer;
}

/** The expression inside any brackets and type assertions. */
export const unwrap = (node: Node): Node =>
  WRAPPERS.has(node.type) ? unwrap((node as { expression: Node }).expression) : node;

export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a property or an import, if it is known without running the code. */
export const nameOf = (key: Node, computed = false): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : textOf(key);

/** Whether the expression is assigned to or deleted, rather than read. */
export function isWritten({ parent, key }: Place): boolean {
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

const NAME_ONLY = new Set([
  'ExportSpecifier',
  'JSXOpeningElement',
  'JSXMemberExpression',
  'TSTypeQuery',
  'TSTypeReference',
  'TSQualifiedName',
  'TSImportEqualsDeclaration',
  'TSTypePredicate',
  'TSFunctionType',
  'TSMethodSignature',
  'TSCallSignatureDeclaration',
  'Decorator',
]);

/** Whether a name stands where no other expression could. */
export const isNameOnly = (place: Place): boolean => NAME_ONLY.has(place.parent.node.type);

/** Whether a statement is one of a list, rather than the whole body of an `if` or a loop. */
export const isInList = ({ parent, key }: Place): boolean =>
  Array.isArray((parent.node as unknown as Record<string, unknown>)[key]);

/** The statement that starts with this expression, if any. */
export function statementStartedBy(place: Place): Place | undefined {
  for (let outer = place; outer.node.start === place.node.start; outer = outer.parent) {
    if (outer.node.type === 'ExpressionStatement') return outer;
    if (outer.node.type === 'Program') break;
  }
  return undefined;
}

/** `a`, `this.a` or `a.b[0]`: an expression that only reads what exists already. */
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
export function isDiscarded(start: Place): boolean {
  const { node, parent, key } = widen(start);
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

export const isModuleSyntax = (node: Node): boolean =>
  /^(?:Import|Export)\w*Declaration$/.test(node.type);
