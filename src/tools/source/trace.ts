// Follows each import of a listed module through members and variables to where it is used.
import type { Node } from 'oxc-parser';
import { OVERRIDABLE_MEMBERS } from '../../library/introspection';
import { hasMembers, TEST_MODULE, type TracedRole, type MemberResolver } from './roles';
import { isFamiliar } from './options';
import {
  isCallOf,
  isFunctionNode,
  type ScopeAnalysis,
  type NodePath,
  type Variable,
} from './scope';
import {
  isDiscarded,
  isNameOnly,
  isWritten,
  staticName,
  stringValue,
  outermostWrapper,
} from './syntax';

/** A part of a listed module. */
interface ModuleValue {
  readonly role: TracedRole;
  readonly module: string;
  /** The import that it comes from. */
  readonly origin: NodePath;
  /** The member that it was last reached by. */
  readonly name: string;
}

/** An expression whose value is known. */
export interface Use extends ModuleValue {
  readonly path: NodePath;
}

/** An import or a declarator that does nothing but bind these variables. */
export interface Binding {
  readonly path: NodePath;
  readonly variables: Variable[];
}

export class Tracer {
  readonly uses: Use[] = [];
  readonly bindings: Binding[] = [];
  /** Members that the file sets itself, which are then no longer the library's. */
  readonly overwritten = new Set<string>();
  /** Members whose names the file registers as types. */
  readonly registered = new Set<string>();

  constructor(
    private readonly scopes: ScopeAnalysis,
    modules: ReadonlySet<string>,
    private readonly resolveMember: MemberResolver,
    private readonly earlier?: Tracer,
  ) {
    for (const path of scopes.imports) {
      const source = this.importedModule(path.node);
      if (source !== undefined && modules.has(source)) this.followImport(path, source);
    }
  }

  private importedModule(node: Node): string | undefined {
    if (node.type === 'TSExternalModuleReference') return node.expression.value;
    if (node.type !== 'CallExpression') return stringValue((node as { source: Node }).source);
    // A `require` of the file's own is the real one only if `createRequire` made it.
    const own = this.scopes.variables.get(node.callee);
    const isReal = !own || own.declarations.every(({ parent }) => makesRequire(parent.node));
    return isReal ? stringValue(node.arguments[0]) : undefined;
  }

  private followImport(path: NodePath, module: string): void {
    const { node, parent } = path;
    const moduleValue = (role: TracedRole): ModuleValue => ({
      role: module === TEST_MODULE ? 'runner' : role,
      module,
      origin: path,
      name: '',
    });
    if (node.type === 'CallExpression') {
      if (isInterop(path)) this.follow(parent, moduleValue('namespace'));
      else this.follow(path, moduleValue('module'));
    } else if (node.type === 'ImportExpression') {
      if (parent.node.type === 'AwaitExpression') this.follow(parent, moduleValue('namespace'));
    } else if (parent.node.type === 'TSImportEqualsDeclaration') {
      this.bindings.push({
        path: parent,
        variables: [this.bind(parent.node.id, moduleValue('module'))],
      });
    } else if (
      node.type === 'ImportDeclaration' &&
      node.specifiers.length > 0 &&
      !node.attributes?.length
    ) {
      const variables = node.specifiers.map((specifier) =>
        this.bind(
          specifier.local,
          specifier.type === 'ImportSpecifier'
            ? this.member(moduleValue('namespace'), staticName(specifier.imported))
            : moduleValue(specifier.type === 'ImportDefaultSpecifier' ? 'module' : 'namespace'),
        ),
      );
      this.bindings.push({ path, variables });
    }
  }

  private member(
    { role: holder, module, origin }: ModuleValue,
    key: string | undefined,
  ): ModuleValue {
    const name = key ?? '';
    const isAssert = name === 'assert' && isModule(holder) && !isFamiliar(module);
    const usual = isAssert ? 'module' : this.resolveMember(holder, key);
    const role = this.earlier?.overwritten.has(name) ? 'kept' : usual;
    const isType = role !== 'kept' && this.earlier?.registered.has(name);
    return { role: isType ? 'assertion' : role, module, origin, name };
  }

  /** Follows the variable's references, if it always holds this one value. */
  private bind(identifier: Node, value: ModuleValue): Variable {
    const variable = this.scopes.variables.get(identifier) as Variable;
    const { declarations, references } = variable;
    if (
      declarations.length === 1 &&
      !references.some(({ path }) => isWritten(outermostWrapper(path)))
    ) {
      for (const { path, isCertain } of references) {
        if (isCertain && !isNameOnly(path)) this.follow(path, value);
      }
    }
    return variable;
  }

  /** Binds a pattern's names. It returns false if the pattern does more than bind. */
  private bindPattern(pattern: Node, value: ModuleValue, variables: Variable[]): boolean {
    if (pattern.type === 'Identifier') return variables.push(this.bind(pattern, value)) > 0;
    if (pattern.type !== 'ObjectPattern') return false;
    const results = pattern.properties.map((property) => {
      const name =
        property.type === 'Property' ? staticName(property.key, property.computed) : undefined;
      return (
        name !== undefined &&
        this.bindPattern(property.value as Node, this.member(value, name), variables)
      );
    });
    return results.every(Boolean);
  }

  private follow(start: NodePath, value: ModuleValue, isPure = true): void {
    const path = outermostWrapper(start);
    const { parent, key } = path;
    const { node } = parent;
    const { role } = value;

    if (node.type === 'MemberExpression' && key === 'object' && hasMembers(role)) {
      const name = staticName(node.property, node.computed);
      if (!isWritten(outermostWrapper(parent)))
        this.follow(parent, this.member(value, name), isPure);
      else if (name !== undefined) this.overwritten.add(name);
    } else if (node.type === 'CallExpression' && key === 'callee' && isDefiner(role)) {
      for (const name of node.arguments.flatMap(namesIn)) {
        if (OVERRIDABLE_MEMBERS.includes(name)) this.registered.add(name);
      }
      // The forms on a new, empty target are all that it has. The call itself must stay.
      const [target] = node.arguments;
      const isEmpty = target?.type === 'ObjectExpression' && target.properties.length === 0;
      if (role === 'registrar' && isEmpty && outermostWrapper(parent).key === 'init') {
        this.follow(parent, { ...value, role: 'assertions' }, false);
      }
    } else if (node.type === 'CallExpression' && key === 'callee' && role === 'runner') {
      for (const callback of node.arguments.filter(isFunctionNode)) {
        const [context] = (callback as { params: Node[] }).params;
        if (context) this.bindPattern(context, { ...value, role: 'context' }, []);
      }
    } else if (role === 'observer' && isObserving(path)) {
      this.follow(parent, { ...value, role: 'module' }, false);
    } else if (node.type === 'VariableDeclarator' && key === 'init') {
      const variables: Variable[] = [];
      if (this.bindPattern(node.id, value, variables) && isPure) {
        this.bindings.push({ path: parent, variables });
      }
      if (node.id.type === 'Identifier') this.uses.push({ path: start, ...value });
    } else {
      this.uses.push({ path: start, ...value });
    }
  }
}

// The helpers with which tsc, Babel, SWC and esbuild make a namespace of what `require` gives.
const INTEROP = /^_+(?:import(?:Default|Star)|interop_?require_?(?:default|wildcard)|toESM)\d*$/i;

function isInterop({ key, parent: { node } }: NodePath): boolean {
  if (key !== 'arguments' || node.type !== 'CallExpression') return false;
  const { callee } = node;
  const scopes = callee.type === 'MemberExpression' ? [callee.object, callee.property] : [callee];
  return scopes.some((name) => name.type === 'Identifier' && INTEROP.test(name.name));
}

const isModule = (role: TracedRole): boolean => role === 'module' || role === 'namespace';

const isDefiner = (role: TracedRole): boolean => role === 'registrar' || role === 'definer';

/** The names that an argument of `register` or `define` may be giving. */
function namesIn(argument: Node): string[] {
  if (argument.type !== 'ObjectExpression') return [stringValue(argument) ?? ''];
  return argument.properties.map(
    (each) => (each.type === 'Property' && staticName(each.key, each.computed)) || '',
  );
}

/** Any other call of `observe` is one of a type that the program has registered by that name. */
const isObserving = ({ parent, key }: NodePath): boolean =>
  key === 'callee' &&
  parent.node.type === 'CallExpression' &&
  parent.node.arguments.length === 1 &&
  !isDiscarded(parent);

function makesRequire(declarator: Node): boolean {
  const init = declarator.type === 'VariableDeclarator' ? declarator.init : null;
  if (init?.type !== 'CallExpression') return false;
  const { callee } = init;
  return callee.type === 'MemberExpression'
    ? staticName(callee.property, callee.computed) === 'createRequire'
    : isCallOf(init, 'createRequire');
}

export function trace(
  scopes: ScopeAnalysis,
  modules: ReadonlySet<string>,
  resolveMember: MemberResolver,
): Tracer {
  const first = new Tracer(scopes, modules, resolveMember);
  return first.overwritten.size + first.registered.size > 0
    ? new Tracer(scopes, modules, resolveMember, first)
    : first;
}
