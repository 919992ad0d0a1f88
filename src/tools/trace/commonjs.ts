// Recognises the imports and exports of CommonJS, as people and compilers write them.
import type { AssignmentExpression, Node, Program } from 'oxc-parser';
import { COMMONJS_EXPORT } from './module-value';
import { isCallOf, isFunctionNode, type NodePath, type ScopeAnalysis } from '../parse/scope';
import { calledName, isWritten, staticName, stringValue, unwrap } from '../parse/syntax';

/** An export's name, if it is not computed, and the variable or expression that gives its value. */
export type Export = [name: string | undefined, value: Node];

/** The name that an `Export` has if it stands for a compiled `export *`. */
export const STAR_EXPORT = '<export *>';

// The helpers that tsc, Babel, SWC and esbuild use to make a namespace from a `require`.
const INTEROP = /^_+(?:import(?:Default|Star)|interop_?require_?(?:default|wildcard)|toESM)\d*$/i;

export function isInteropArgument({ key, parent: { node } }: NodePath): boolean {
  if (key !== 'arguments' || node.type !== 'CallExpression') return false;
  const { callee } = node;
  const names = callee.type === 'MemberExpression' ? [callee.object, callee.property] : [callee];
  return names.some((name) => name.type === 'Identifier' && INTEROP.test(name.name));
}

/** If a file declares its own `require`, that loads modules only if `createRequire` made it. */
export function isRealRequire(callee: Node, { variables }: ScopeAnalysis): boolean {
  const declarations = variables.get(callee)?.declarations ?? [];
  return declarations.every(
    ({ parent: { node } }) =>
      node.type === 'VariableDeclarator' && calledName(node.init) === 'createRequire',
  );
}

const isGlobal = (node: Node, name: string, { variables }: ScopeAnalysis): boolean =>
  node.type === 'Identifier' && node.name === name && !variables.has(node);

const isModuleExports = (node: Node, scopes: ScopeAnalysis): boolean =>
  node.type === 'MemberExpression' &&
  isGlobal(node.object, 'module', scopes) &&
  staticName(node.property, node.computed) === 'exports';

/** TypeScript's output starts with `exports.a = exports.b = void 0`. */
function isPlaceholder(value: Node): boolean {
  if (value.type === 'AssignmentExpression') return isPlaceholder(value.right);
  return value.type === 'UnaryExpression' && value.operator === 'void';
}

function readAssignment({ left, right }: AssignmentExpression, scopes: ScopeAnalysis): Export[] {
  // esbuild's output assigns the object of getters that `readExportCall` finds.
  if (isModuleExports(left, scopes)) {
    return isCallOf(right, '__toCommonJS') ? [] : [[COMMONJS_EXPORT, right]];
  }
  if (left.type !== 'MemberExpression' || isPlaceholder(right)) return [];
  const isExport = isGlobal(left.object, 'exports', scopes) || isModuleExports(left.object, scopes);
  return isExport ? [[staticName(left.property, left.computed), right]] : [];
}

/** The assignments to `module.exports` and to its properties. */
const findAssignedExports = (scopes: ScopeAnalysis): Export[] =>
  scopes.effects.flatMap(({ node, parent }) => {
    // esbuild's output ends with `0 && (module.exports = …)`, which never runs.
    const guard = parent.parent?.node;
    const isDead = guard?.type === 'LogicalExpression' && guard.left.type === 'Literal';
    return node.type === 'AssignmentExpression' && !isDead ? readAssignment(node, scopes) : [];
  });

/**
 * If this expression is the only one that the file assigns to a property of `exports`, returns the
 * places that read the property. tsc turns each use of an exported constant into such a read.
 */
export function findReadsOfExport(value: Node, scopes: ScopeAnalysis): NodePath[] {
  const assigned = findAssignedExports(scopes);
  const name = assigned.find((each) => each[1] === value)?.[0];
  const rivals = assigned.filter(([other]) => [name, undefined, COMMONJS_EXPORT].includes(other));
  if (name === undefined || rivals.length > 1) return [];
  return [...scopes.globals.values()]
    .filter(({ node }) => staticName(node) === 'exports')
    .map(({ parent }) => parent)
    .filter(
      ({ node }) =>
        node.type === 'MemberExpression' && staticName(node.property, node.computed) === name,
    )
    .filter((path) => !isWritten(path));
}

function readProperties(object: Node | undefined): Export[] {
  if (object?.type !== 'ObjectExpression') return [];
  return object.properties.map((each) =>
    each.type === 'Property'
      ? [staticName(each.key, each.computed), each.value]
      : [undefined, each.argument],
  );
}

/** The expression that a getter returns, if it does nothing else. */
function returnedBy(getter: Node): Node {
  const body = isFunctionNode(getter) ? (getter as { body: Node }).body : getter;
  const [first] = body.type === 'BlockStatement' ? body.body : [];
  return (first?.type === 'ReturnStatement' && first.argument) || body;
}

/** Compilers define some exports with a call: of `defineProperty`, or of a helper of their own. */
function readExportCall(statement: Node, scopes: ScopeAnalysis): Export[] {
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (call?.type !== 'CallExpression') return [];
  const [target, second, descriptor] = call.arguments;
  if (target && /^_+export_?star$/i.test(calledName(call) ?? '')) return [[STAR_EXPORT, target]];
  if (/^_+export$/.test(calledName(call) ?? '')) {
    return readProperties(second).map(([name, getter]) => [name, returnedBy(getter)]);
  }
  if (calledName(call) !== 'defineProperty' || !target || !isGlobal(target, 'exports', scopes)) {
    return [];
  }
  const getter = readProperties(descriptor).find(([key]) => key === 'get')?.[1];
  return [[stringValue(second), getter ? returnedBy(getter) : call]];
}

export function findCommonJsExports(program: Program, scopes: ScopeAnalysis): Export[] {
  const all = [
    ...findAssignedExports(scopes),
    ...program.body.flatMap((statement) => readExportCall(statement, scopes)),
  ];
  const [replacement, ...others] = all.filter(([name]) => name === COMMONJS_EXPORT);
  if (!replacement) return all;
  // Which of several assignments counts depends on the order in which they run.
  const isFirst = all.every(([, value]) => value.start >= replacement[1].start);
  if (others.length > 0 || !isFirst) return [...all, [undefined, replacement[1]]];
  const properties = readProperties(unwrap(replacement[1]));
  return properties.length > 0
    ? [...properties, ...all.filter((each) => each !== replacement)]
    : all;
}
