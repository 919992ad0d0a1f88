// Finds where a file mentions a name, and which names a value is given. always.ts needs both.
import type { MemberExpression, Node } from 'oxc-parser';
import {
  isImport,
  isRequireCall,
  type NodePath,
  type ScopeAnalysis,
  type Variable,
} from '../parse/scope';
import {
  callsArgumentOnly,
  findInitialValue,
  isWritten,
  outermostWrapper,
  patternParts,
  staticName,
  stringValue,
  unwrap,
} from '../parse/syntax';

/** A variable, or the name of a property, an export or a global. */
export type Name = Variable | string;

/** Stands for a name that only running the code would tell, as in `checks[kind](value)`. */
export const ANY_NAME = '<any name>';

/** The name of the member that a node reads or defines, if it is known without running the code. */
function keyName(node: Node): string | undefined {
  const { key, property, computed } = node as { key?: Node; property?: Node; computed?: boolean };
  const name = (key ?? property) as Node;
  return name.type === 'PrivateIdentifier' ? `#${name.name}` : staticName(name, computed);
}

/** The names under which a file gives its main export. A method may have one of them too. */
export const isMainExport = (name: string | undefined): boolean =>
  name === 'default' || name === 'exports';

const CALL_METHODS = /^(?:call|apply|bind)$/;

/** Whether the value is called: directly, with `call`, `apply` or `bind`, or from a variable. */
function isCalled(path: NodePath, scopes?: ScopeAnalysis): boolean {
  const { parent, key } = outermostWrapper(path);
  const { node } = parent;
  if (key === 'object' && 'property' in node) return CALL_METHODS.test(keyName(node) ?? '');
  if (node.type !== 'VariableDeclarator') return key === 'callee';
  return scopes?.variables.get(node.id)?.references.some((each) => isCalled(each.path)) ?? false;
}

function findMentionedMember(path: NodePath, scopes: ScopeAnalysis): string | undefined {
  const name = keyName(path.node);
  if (name === 'constructor' && outermostWrapper(path).key === 'callee') return ANY_NAME;
  if (name !== undefined && !isMainExport(name)) return name;
  const owner = findInitialValue(unwrap((path.node as MemberExpression).object), scopes);
  // A variable that holds a check is marked itself, but `this` has no name to mark.
  const isOfThis = owner.type === 'ThisExpression' || owner.type === 'Super';
  if (name === undefined) return isOfThis || isCalled(path, scopes) ? ANY_NAME : undefined;
  // The main export of a module is marked by its file, so that it is not taken for another's.
  const declaration = scopes.variables.get(owner)?.declarations[0]?.parent.node;
  const isModule =
    scopes.globals.has(owner) ||
    isRequireCall(owner) ||
    declaration?.type === 'ImportNamespaceSpecifier';
  return isModule || isWritten(path) ? undefined : name;
}

/** The name of the property, export or global that this node reads, if it reads one. */
export function findMentionedName(path: NodePath, scopes: ScopeAnalysis): string | undefined {
  const { node, parent, key } = path;
  if (node.type === 'MemberExpression') return findMentionedMember(path, scopes);
  // `new this(…)` and `new new.target(…)` run a constructor without naming it.
  if (node.type === 'ThisExpression' || node.type === 'MetaProperty') {
    return isCalled(path, scopes) ? ANY_NAME : undefined;
  }
  if (key === 'value' && parent.parent.node.type === 'ObjectPattern') return keyName(parent.node);
  if (key === 'local' && isImport(parent.parent.node)) {
    const specifier = parent.node;
    if (specifier.type === 'ImportSpecifier') return staticName(specifier.imported);
    return specifier.type === 'ExportSpecifier' ? staticName(node) : undefined;
  }
  // Compilers pass some names to their helpers as strings.
  const name = scopes.globals.has(node) || key === 'arguments' ? readName(node, scopes) : undefined;
  return isMainExport(name) ? undefined : name;
}

/** If this node takes a value from another module, returns the import that names that module. */
export function findOwningImport({ node, parent, key }: NodePath): Node | undefined {
  const owner = key === 'local' ? parent.parent.node : node;
  return isImport(owner) ? owner : undefined;
}

const readName = (node: Node, { globals }: ScopeAnalysis): string | undefined =>
  globals.has(node) ? staticName(node) : stringValue(node);

/** The names that change when something is stored in this variable, member or pattern. */
function listStoredNames(target: Node, scopes: ScopeAnalysis): (Name | undefined)[] {
  const node = unwrap(target);
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
      return [scopes.variables.get(node) ?? readName(node, scopes)];
    case 'MemberExpression': {
      let root: Node = node;
      while (root.type === 'MemberExpression') root = unwrap(root.object);
      const name = keyName(node);
      return [name ?? ANY_NAME, ...listHolders(name ? root : node.object, scopes)];
    }
    default:
      return patternParts(node).flatMap((part) => listStoredNames(part, scopes));
  }
}

/** The names of an object that something is stored in. `var a = (exports.a = {})` gives it two. */
function listHolders(object: Node, scopes: ScopeAnalysis): (Name | undefined)[] {
  // A global such as `Object` or `exports` is shared by unrelated code.
  if (scopes.globals.has(object)) return [];
  const init = findInitialValue(object, scopes);
  const alias = init.type === 'AssignmentExpression' ? init.left : init;
  const other = alias.type === 'MemberExpression' ? keyName(alias) : scopes.variables.get(alias);
  return [...listStoredNames(object, scopes), other];
}

/**
 * A call may store an argument in its receiver or under an earlier argument, as `handlers.push(fn)`
 * and `defineProperty(User, 'parse', …)` do.
 */
function findStores({ node, parent }: NodePath): Node[] {
  if (parent.node.type !== 'CallExpression' || callsArgumentOnly(parent.node)) return [];
  const callee = unwrap(parent.node.callee);
  const earlier = parent.node.arguments.slice(0, 2).filter(({ end }) => end <= node.start);
  return callee.type === 'MemberExpression' ? [callee.object, ...earlier] : earlier;
}

/** The names under which the value of this node can be reached later. */
export function findGivenNames(path: NodePath, scopes: ScopeAnalysis): (Name | undefined)[] {
  const { node, parent, key } = path;
  const outer = parent.node;
  const targets: Node[] = [];
  const names: (Name | undefined)[] = [];
  if (/^(?:Function|Class)/.test(node.type) && 'id' in node && node.id) targets.push(node.id);

  if (node.type === 'ExportAllDeclaration')
    names.push(node.exported ? staticName(node.exported) : undefined);
  else if (outer.type === 'ExportSpecifier') names.push(staticName(outer.exported));
  else if (/^(?:ExportDefaultDeclaration|TSExportAssignment)$/.test(outer.type)) {
    names.push('default');
  } else if (key === 'local' || parent.parent?.node.type === 'ObjectPattern') targets.push(node);
  else if (key === 'init' && outer.type === 'VariableDeclarator') targets.push(outer.id);
  else if (outer.type === 'TSImportEqualsDeclaration') targets.push(outer.id);
  else if (key === 'right' && /^(?:Assignment|ForOf)/.test(outer.type)) {
    targets.push((outer as { left: Node }).left);
  } else if (key === 'value') names.push(keyName(outer) ?? ANY_NAME);
  else if (outer.type === 'ObjectExpression') {
    // A compiled class describes each method as `{ key: 'parse', value: … }`.
    const [first] = outer.properties;
    if (first?.type === 'Property' && keyName(first) === 'key') targets.push(first.value);
  } else if (key === 'arguments') {
    names.push(...findStores(path).flatMap((each) => listHolders(each, scopes)));
  }
  return [...names, ...targets.flatMap((target) => listStoredNames(target, scopes))];
}
