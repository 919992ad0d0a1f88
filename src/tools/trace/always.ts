// Finds the code of a file that may run a check of `always`: a call of it, a callback that has such
// a call, or a call of one of the file's functions that has one.
import type { CallExpression, Node } from 'oxc-parser';
import { isOwnModule } from './options';
import type { TracedRole } from './roles';
import { isFunctionNode, type NodePath, type ScopeAnalysis } from '../parse/scope';
import { isDiscarded, outermostWrapper } from '../parse/syntax';
import type { Tracer, Use } from './trace';

export interface AlwaysUsage {
  /** The nodes that may run a check when they are evaluated. */
  readonly running: ReadonlySet<Node>;
  /** The expressions and declared names whose value may run a check when it is called. */
  readonly functions: ReadonlySet<Node>;
  /** Whether loading the file may run a check. */
  readonly runsOnLoad: boolean;
}

/** When assertions are disabled, a member with one of these roles calls none of its arguments. */
const IGNORES_ARGUMENTS: TracedRole[] = [
  'module',
  'namespace',
  'assertion',
  'addedType',
  'asyncAssertion',
  'returnsArgument',
];

/** Members such as `always.is` check nothing. A computed member has no name, and may be any. */
const isAlwaysCheck = ({ isAlways, isHandWritten, role, name }: Use): boolean =>
  isAlways && (isHandWritten || name === '' || (role !== 'flag' && role !== 'kept'));

/** The outermost object or array literal that holds the value, or else the value itself. */
function outermostLiteral(value: NodePath): NodePath {
  const outer = outermostWrapper(value);
  const { parent, key } = outer;
  if (parent.node.type === 'ArrayExpression') return outermostLiteral(parent);
  const isField = parent.node.type === 'Property' && key === 'value';
  return isField ? outermostLiteral(parent.parent) : outer;
}

/** The name that a function is declared with, or that a value is stored under. */
function findName({ node, parent, key }: NodePath): Node | null | undefined {
  if (node.type === 'FunctionDeclaration') return node.id;
  if (parent.node.type === 'VariableDeclarator' && key === 'init') return parent.node.id;
  const isAssigned = parent.node.type === 'AssignmentExpression' && key === 'right';
  return isAssigned && isDiscarded(parent) ? parent.node.left : undefined;
}

export function findAlwaysUsage(
  { uses, constants }: Tracer,
  { variables }: ScopeAnalysis,
): AlwaysUsage {
  const running = new Set<Node>();
  const functions = new Set<Node>();
  const pending = uses.filter(isAlwaysCheck).map(({ path }) => path);
  let runsOnLoad = false;
  if (pending.length === 0) return { running, functions, runsOnLoad };

  const libraryCalls = new Map<Node, Use>();
  for (const use of uses) {
    const { parent, key } = outermostWrapper(use.path);
    if (key === 'callee' && isOwnModule(use.module)) libraryCalls.set(parent.node, use);
  }

  /** `must(fn)` and `defend(fn)` pass a function on, and `always.defend(…)` returns one that checks. */
  function followResult(value: NodePath): NodePath {
    const outer = outermostWrapper(value);
    const { node, parent, key } = outer;
    const callee = libraryCalls.get(parent.node);
    if (callee?.role !== 'returnsArgument' || isDiscarded(parent)) return outer;
    const isReturned =
      key === 'callee'
        ? callee.name === 'defend'
        : (parent.node as CallExpression).arguments[0] === node;
    return isReturned ? followResult(parent) : outer;
  }

  function isNeverCalled(value: NodePath): boolean {
    const { parent, key } = outermostLiteral(value);
    if (parent.node.type === 'BinaryExpression' || parent.node.type === 'UnaryExpression') {
      return true;
    }
    const callee = key === 'arguments' ? libraryCalls.get(parent.node) : undefined;
    return callee !== undefined && !callee.isAlways && IGNORES_ARGUMENTS.includes(callee.role);
  }

  // Each of `pending` is a function that may run a check. The list grows as more are found.
  for (const start of pending) {
    const value = followResult(start);
    if (functions.has(value.node)) continue;
    functions.add(value.node);
    const name = findName(value);
    const variable = name && variables.get(name);
    if (variable) {
      // The references of a constant that holds part of the library are among `uses` already.
      if (constants.has(variable)) continue;
      for (const { node } of variable.declarations) functions.add(node);
      for (const { path } of variable.references) if (!path.isInType) pending.push(path);
    } else if (!isNeverCalled(value)) {
      let path = value;
      let isInCall = false;
      do {
        running.add(path.node);
        isInCall ||= path.key === 'callee' || path.key === 'arguments';
        path = path.parent;
      } while (path && !isFunctionNode(path.node));
      if (path) pending.push(path);
      else runsOnLoad ||= isInCall;
    }
  }
  return { running, functions, runsOnLoad };
}
