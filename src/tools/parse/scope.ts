// Finds which declaration each name refers to, in one pass over JavaScript, TypeScript or JSX.
import type { Node, Program } from 'oxc-parser';
import { peer } from './peers';

/** A node, with links to its ancestors. */
export interface NodePath<N extends Node = Node> {
  readonly node: N;
  readonly parent: NodePath;
  /** The parent's field that holds the node. */
  readonly key: string;
  /** Whether the node is part of a TypeScript type or ambient declaration, and so never runs. */
  readonly isInType: boolean;
}

export interface Variable {
  readonly declarations: NodePath[];
  readonly references: Reference[];
  /** Whether any of the references is not certain. */
  hasUncertainReference?: boolean;
}

export interface Reference {
  readonly path: NodePath;
  /** False if the name may mean something else here, as it may inside `with`. */
  readonly isCertain: boolean;
}

export interface ScopeAnalysis {
  /** The variable of each identifier that declares or refers to one. */
  readonly variables: Map<Node, Variable>;
  /** The identifiers that refer to no variable of the file. */
  readonly globals: Map<Node, NodePath>;
  /** Every node of the file. */
  readonly paths: NodePath[];
  /** Imports, re-exports, `import()` and calls of a function named `require`, in source order. */
  readonly imports: NodePath[];
  /** The expressions that assign, increment, delete, await or yield. */
  readonly effects: NodePath[];
  /** Whether the file calls `eval`, which can use a variable without a visible reference. */
  readonly hasEval: boolean;
  /** The private names, without their `#`, that some class in the file reads with a getter. */
  readonly privateGetters: Set<string>;
}

interface Scope {
  readonly outer: Scope | undefined;
  readonly kind: 'var' | 'block' | 'with';
  names?: Map<string, Variable>;
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
]);

export const isFunctionNode = (node: Node): boolean => FUNCTIONS.has(node.type);

/** Types that have parameters, as in `new (port: number) => object`. */
const SIGNATURES = new Set([
  'TSFunctionType',
  'TSConstructorType',
  'TSMethodSignature',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSIndexSignature',
]);

/**
 * The only TypeScript nodes that can hold code that runs. Any other, even a future one, is a type.
 */
const TYPESCRIPT_CODE =
  /^TS(?:\w+Expression|TypeAssertion|Enum\w+|Module\w+|ParameterProperty|ExportAssignment|ImportEqualsDeclaration|ExternalModuleReference)$/;

function startsType(node: Node): boolean {
  if ((node as { declare?: boolean }).declare) return true;
  if (node.type === 'TSEmptyBodyFunctionExpression') return true;
  return node.type.startsWith('TS') && !TYPESCRIPT_CODE.test(node.type);
}

const isEffect = (node: Node): boolean =>
  node.type === 'UnaryExpression' ? node.operator === 'delete' : EFFECTS.has(node.type);

const EFFECTS = new Set([
  'AssignmentExpression',
  'UpdateExpression',
  'AwaitExpression',
  'YieldExpression',
]);

const SCOPES = new Map<string, Scope['kind']>([
  ...[...FUNCTIONS, ...SIGNATURES].map((type) => [type, 'block'] as const),
  ['ClassExpression', 'block'],
  ['BlockStatement', 'block'],
  ['CatchClause', 'block'],
  ['ForStatement', 'block'],
  ['ForInStatement', 'block'],
  ['ForOfStatement', 'block'],
  ['SwitchStatement', 'block'],
  ['TSEnumBody', 'block'],
  ['StaticBlock', 'var'],
  ['TSModuleBlock', 'var'],
  ['WithStatement', 'with'],
]);

// These fields are evaluated outside the scope that their node opens.
const OUTER_SCOPE_FIELDS = new Set(['discriminant', 'object', 'key']);

// Fields whose identifier is not a variable, unless the node is computed.
const NON_VARIABLE_FIELDS = new Set([
  'property',
  'key',
  'label',
  'imported',
  'exported',
  'meta',
  'qualifier',
]);

// Fields through which a pattern declares its names.
const PATTERN_FIELDS = new Set([
  'properties',
  'elements',
  'value',
  'left',
  'argument',
  'parameter',
]);

const variableScope = (scope: Scope): Scope =>
  scope.kind === 'var' ? scope : variableScope(scope.outer as Scope);

/** The scope in which a field of this node declares its names, if it declares any. */
function declarationScope(
  path: NodePath,
  key: string,
  outer: Scope,
  inner: Scope,
): Scope | undefined {
  const { node } = path;
  if (key === 'params' || key === 'parameters') {
    return FUNCTIONS.has(node.type) || SIGNATURES.has(node.type) ? inner : undefined;
  }
  if (key === 'param') return inner;
  if (key === 'local') return node.type === 'ExportSpecifier' ? undefined : outer;
  if (key !== 'id') return undefined;
  switch (node.type) {
    case 'VariableDeclarator':
      return (path.parent.node as { kind: string }).kind === 'var' ? variableScope(outer) : outer;
    case 'FunctionExpression':
    case 'ClassExpression':
      return inner;
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      // The name of a type never shadows a value, so it goes in a scope that nothing can see.
      return { outer: undefined, kind: 'block' };
    default:
      return outer;
  }
}

export const isImport = (node: Node): boolean =>
  isCallOf(node, 'require') ||
  node.type === 'TSExternalModuleReference' ||
  Boolean((node as { source?: Node | null }).source);

export const isCallOf = (node: Node | null | undefined, name: string): boolean =>
  node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;

/** Whether this is `require(…)`, alone or inside a compiler's interop helper. */
export const isRequireCall = (node: Node | null | undefined): boolean =>
  node?.type === 'CallExpression' &&
  (isCallOf(node, 'require') || isCallOf(node.arguments[0], 'require'));

function isVariableName({ node, parent, key }: NodePath): boolean {
  if (node.type === 'JSXIdentifier') {
    return (
      key === 'object' || (parent.node.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name))
    );
  }
  if (parent.node.type === 'TSQualifiedName') return key === 'left' && isVariableName(parent);
  return !NON_VARIABLE_FIELDS.has(key) || (parent.node as { computed?: boolean }).computed === true;
}

/** An `accessor` field counts, because a decorator can replace its getter. */
const isGetter = (node: Node): boolean =>
  node.type === 'AccessorProperty' || (node.type === 'MethodDefinition' && node.kind === 'get');

function isParameter({ key, parent }: NodePath): boolean {
  return key === 'params' || key === 'param' || (PATTERN_FIELDS.has(key) && isParameter(parent));
}

/**
 * The declarations of the parameters that share a value with a `var`. A `var` starts with the value
 * of the function's parameter of that name, and inside `catch` it assigns to the clause's parameter.
 */
function findSharedParameters(name: string, start: Scope): NodePath[] {
  const own = variableScope(start);
  const scopes = own.outer ? [own.outer] : [];
  for (let scope = start; scope !== own; scope = scope.outer as Scope) scopes.push(scope);
  return scopes.flatMap((scope) => scope.names?.get(name)?.declarations ?? []).filter(isParameter);
}

export function analyseScopes(program: Program): ScopeAnalysis {
  const { visitorKeys } = peer('oxc-parser');
  const variables = new Map<Node, Variable>();
  const paths: NodePath[] = [];
  const imports: NodePath[] = [];
  const effects: NodePath[] = [];
  const uses: [NodePath, Scope][] = [];
  /**
   * Outside strict mode, a function declared in a block is also a variable of the whole function.
   */
  const mayLeak: [string, Scope][] = [];
  /** The names that are declared for a whole function, each with the scope in which it is written. */
  const hoisted: [string, Variable, Scope][] = [];
  const privateGetters = new Set<string>();
  let hasEval = false;

  function declare(name: string, scope: Scope): Variable {
    scope.names ??= new Map();
    const variable = scope.names.get(name) ?? { declarations: [], references: [] };
    scope.names.set(name, variable);
    return variable;
  }

  // An explicit stack, as generated code can nest deeper than the call stack allows.
  const top = { node: program, key: '', isInType: false } as NodePath;
  const pending: [NodePath, Scope, Scope | undefined][] = [
    [top, { outer: undefined, kind: 'var' }, undefined],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [path, outer, declaring] = next;
    const { node } = path;
    if (path !== top) paths.push(path);

    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (declaring) {
        const variable = declare(node.name, declaring);
        variable.declarations.push(path);
        variables.set(node, variable);
        if (declaring.kind === 'var') hoisted.push([node.name, variable, outer]);
        const isFunctionName = path.key === 'id' && path.parent.node.type === 'FunctionDeclaration';
        if (isFunctionName && declaring.kind !== 'var' && program.sourceType !== 'module') {
          mayLeak.push([node.name, variableScope(declaring)]);
        }
      } else if (isVariableName(path)) {
        uses.push([path, outer]);
      }
    } else if (node.type === 'PrivateIdentifier') {
      if (isGetter(path.parent.node)) privateGetters.add(node.name);
    } else if (isImport(node)) {
      imports.push(path);
    } else if (isEffect(node)) {
      effects.push(path);
    }
    hasEval ||= isCallOf(node, 'eval');

    const isBody = node.type === 'BlockStatement' && FUNCTIONS.has(path.parent.node.type);
    const kind = isBody ? 'var' : SCOPES.get(node.type);
    const inner: Scope = kind ? { outer, kind } : outer;
    for (const key of visitorKeys[node.type] ?? []) {
      const field = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (!field) continue;
      // The decorators of a parameter cannot see the function's parameters.
      const decoratorScope = key === 'decorators' ? declaring?.outer : undefined;
      const scope = decoratorScope ?? (OUTER_SCOPE_FIELDS.has(key) ? outer : inner);
      const target =
        declaring && PATTERN_FIELDS.has(key)
          ? declaring
          : declarationScope(path, key, outer, inner);
      for (const child of Array.isArray(field) ? field : [field]) {
        if (!child) continue;
        const isInType = path.isInType || startsType(child);
        pending.push([{ node: child, parent: path, key, isInType }, scope, target]);
      }
    }
  }

  for (const [name, { declarations }, scope] of hoisted) {
    declarations.push(...findSharedParameters(name, scope));
  }

  const globals = new Map<Node, NodePath>();
  const leaks = new Map<Scope, Set<string>>();
  for (const [name, scope] of mayLeak) leaks.set(scope, (leaks.get(scope) ?? new Set()).add(name));
  for (const [path, start] of uses) {
    const { name } = path.node as { name: string };
    let isCertain = true;
    for (let scope: Scope | undefined = start; scope; scope = scope.outer) {
      if (scope.kind === 'with' || leaks.get(scope)?.has(name)) isCertain = false;
      const variable = scope.names?.get(name);
      if (!variable) continue;
      variable.references.push({ path, isCertain });
      if (!isCertain) variable.hasUncertainReference = true;
      variables.set(path.node, variable);
      break;
    }
    if (!variables.has(path.node)) globals.set(path.node, path);
  }
  return {
    variables,
    imports: imports.sort((a, b) => a.node.start - b.node.start),
    globals,
    paths,
    effects,
    hasEval,
    privateGetters,
  };
}
