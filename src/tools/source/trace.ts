// Follows each import of a listed module through members and variables to where it is used.
import type { CallExpression, Node } from 'oxc-parser';
import { OVERRIDABLE_MEMBERS } from '../../library/introspection';
import { addedMembers, readRegistration } from './added-types';
import { hasMembers, memberRole, TEST_MODULE, type TracedRole } from './roles';
import { hasKnownMembers, isOwnModule } from './options';
import {
  isCallOf,
  isFunctionNode,
  type ScopeAnalysis,
  type NodePath,
  type Variable,
} from './scope';
import {
  isConstant,
  isDiscarded,
  isNameOnly,
  isWritten,
  mayBeUnassigned,
  staticName,
  stringValue,
  outermostWrapper,
} from './syntax';

/** A listed module, or a value that comes from one. */
export interface ModuleValue {
  readonly role: TracedRole;
  /**
   * The specifier that the value was imported from. For a known export of a listed file, it is the
   * specifier that the listed file imported, such as `assert-prime/strict`.
   */
  readonly module: string;
  /** The import that it comes from. */
  readonly origin: NodePath;
  /** The member that it was last reached by. */
  readonly name: string;
  /** Whether that member belongs to a module, rather than to an object such as `not`. */
  readonly isOnModule?: boolean;
  /** Whether it comes from `always`, or may do so. `strip` never removes such a value. */
  readonly isAlways: boolean;
  /** If it comes from `extend` or `register({}, …)`: the members that those calls are known to add. */
  readonly extended?: ReadonlySet<string> | undefined;
  /** If it is a listed file: those of its exports that are known. */
  readonly exports?: Exports['known'];
}

/** What is known of a listed module's exports. */
export interface Exports {
  readonly known: ReadonlyMap<string, ModuleValue>;
  /** Whether the file uses `always`, so that any other export may be a check that has to stay. */
  readonly usesAlways: boolean;
}

/** The name under which `Exports` holds the value of `module.exports`. */
export const COMMONJS_EXPORT = 'module.exports';

/** Returns the known exports of a listed module, or `undefined` if the module is not listed. */
export type ModuleReader = (specifier: string) => Exports | undefined;

/** An expression whose value is known to come from a listed module. */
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
  /** The variables that always hold one traced value. */
  readonly constants = new Map<Variable, ModuleValue>();
  /** The calls of this library's `extend`. */
  readonly extendCalls: NodePath[] = [];
  /** Whether the file reaches `always`, directly or through a listed file. */
  usesAlways = false;
  /** Whether the file uses `always` to register types on an object that exists already. */
  private registersAlways = false;
  /** Members that the file sets itself, which are then no longer the library's. */
  private readonly overwritten = new Set<string>();
  /**
   * The names, such as `must`, that this file registers as types. Each maps to the module that gets
   * the type, or to `undefined` if that is not known.
   */
  private readonly registered = new Map<string, string | undefined>();

  /**
   * A file may change a member after the line that uses it. So such a file is traced twice, and
   * `firstPass` supplies the changes to the second pass.
   */
  constructor(
    private readonly scopes: ScopeAnalysis,
    readModule: ModuleReader,
    private readonly firstPass?: Tracer,
  ) {
    for (const path of scopes.imports) {
      const module = this.importedModule(path.node);
      const exports = module === undefined ? undefined : readModule(module);
      if (exports) this.followImport(path, module as string, exports);
    }
  }

  get hasChangedMembers(): boolean {
    return this.overwritten.size + this.registered.size > 0;
  }

  get needsSecondPass(): boolean {
    return this.hasChangedMembers || this.registersAlways;
  }

  private importedModule(node: Node): string | undefined {
    if (node.type === 'TSExternalModuleReference') return node.expression.value;
    if (node.type !== 'CallExpression') return stringValue((node as { source: Node }).source);
    // If the file declares its own `require`, it loads modules only if `createRequire` made it.
    const own = this.scopes.variables.get(node.callee);
    const isReal = !own || own.declarations.every(({ parent }) => callsCreateRequire(parent.node));
    return isReal ? stringValue(node.arguments[0]) : undefined;
  }

  private followImport(
    path: NodePath,
    module: string,
    { known: exports, usesAlways }: Exports,
  ): void {
    const { node, parent } = path;
    this.usesAlways ||= usesAlways;
    const role = module === TEST_MODULE ? 'runner' : 'namespace';
    const namespace: ModuleValue = {
      role,
      module,
      origin: path,
      name: '',
      isAlways: usesAlways,
      exports,
    };
    /** What `require` or a default import gives: the first of these exports, or else the module. */
    const mainExport = (...names: string[]): ModuleValue => {
      const name = names.find((each) => exports.has(each));
      if (name) return { ...this.member(namespace, name), name: '' };
      return role === 'runner' ? namespace : { ...namespace, role: 'module' };
    };

    if (node.type === 'CallExpression') {
      if (isInterop(path)) this.follow(parent, namespace);
      else this.follow(path, mainExport(COMMONJS_EXPORT));
    } else if (node.type === 'ImportExpression') {
      if (parent.node.type === 'AwaitExpression') this.follow(parent, namespace);
    } else if (parent.node.type === 'TSImportEqualsDeclaration') {
      const variable = this.bind(parent.node.id, mainExport(COMMONJS_EXPORT));
      this.bindings.push({ path: parent, variables: [variable] });
    } else if (
      node.type === 'ImportDeclaration' &&
      node.specifiers.length > 0 &&
      !node.attributes?.length
    ) {
      const variables = node.specifiers.map((specifier) => {
        const { type, local } = specifier;
        if (type === 'ImportNamespaceSpecifier') return this.bind(local, namespace);
        if (type === 'ImportSpecifier') {
          return this.bind(local, this.member(namespace, staticName(specifier.imported)));
        }
        return this.bind(local, mainExport('default', COMMONJS_EXPORT));
      });
      this.bindings.push({ path, variables });
    }
  }

  private member(owner: ModuleValue, key: string | undefined): ModuleValue {
    const name = key ?? '';
    const exported = owner.exports?.get(name);
    const source = exported ?? owner;
    const { module, extended } = source;
    const isAlways = source.isAlways || name === 'always';
    this.usesAlways ||= isAlways;
    const isOverwritten = this.firstPass?.overwritten.has(name);
    const role = isOverwritten ? 'kept' : (exported?.role ?? this.findRole(owner, key));
    const isOnModule = !exported && isModule(owner.role);
    return { role, module, extended, origin: owner.origin, name, isOnModule, isAlways };
  }

  private findRole({ role: owner, module, extended }: ModuleValue, key?: string): TracedRole {
    if (key === 'assert' && isModule(owner) && !hasKnownMembers(module)) return 'module';
    const role = memberRole(owner, key);
    if (key === undefined || role === 'kept') return role;
    const canBeType = role === 'unknownMember' || OVERRIDABLE_MEMBERS.includes(key);
    if (canBeType && extended?.has(key)) return 'addedType';

    const registered = this.firstPass?.registered;
    if (!registered?.has(key)) return role;
    // The file may call the real `extend` first, and the result of that must never be removed.
    const isSure = registered.get(key) === module && !extended && key !== 'extend';
    return isSure ? 'addedType' : 'unknownMember';
  }

  /** Follows the variable's references, if it always holds this one value. */
  private bind(identifier: Node, value: ModuleValue): Variable {
    const variable = this.scopes.variables.get(identifier) as Variable;
    if (!isConstant(variable)) return variable;
    this.constants.set(variable, value);
    for (const { path, isCertain } of variable.references) {
      if (isCertain && !isNameOnly(path) && !mayBeUnassigned(variable, path))
        this.follow(path, value);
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

  /**
   * Follows a value to its uses. `isRemovable` is false if the value is the result of a call such as
   * `extend(…)`. The declaration that holds the call must then stay, even if it is unused.
   */
  private follow(start: NodePath, value: ModuleValue, isRemovable = true): void {
    const { parent, key } = outermostWrapper(start);
    const { node } = parent;

    if (node.type === 'MemberExpression' && key === 'object' && hasMembers(value.role)) {
      const name = staticName(node.property, node.computed);
      if (!isWritten(outermostWrapper(parent)))
        this.follow(parent, this.member(value, name), isRemovable);
      else if (name !== undefined) this.overwritten.add(name);
    } else if (node.type === 'CallExpression' && key === 'callee') {
      this.followCall(parent as NodePath<CallExpression>, { path: start, ...value });
    } else if (node.type === 'VariableDeclarator' && key === 'init') {
      const variables: Variable[] = [];
      if (this.bindPattern(node.id, value, variables) && isRemovable) {
        this.bindings.push({ path: parent, variables });
      }
      if (node.id.type === 'Identifier') this.uses.push({ path: start, ...value });
    } else {
      this.uses.push({ path: start, ...value });
    }
  }

  private followCall(call: NodePath<CallExpression>, use: Use): void {
    const { role, module, origin, name, extended, isAlways } = use;
    const callee: ModuleValue = { role, module, origin, name, extended, isAlways };
    const args = call.node.arguments;
    // If its result is unused, `observe` or `extend` is a type that the program has given that name.
    const makesModule = !isDiscarded(call);

    if (role === 'registrar' || role === 'definer') {
      this.followRegistration(call, callee);
    } else if (role === 'runner') {
      for (const callback of args.filter(isFunctionNode)) {
        const [testContext] = (callback as { params: Node[] }).params;
        if (testContext) this.bindPattern(testContext, { ...callee, role: 'testContext' }, []);
      }
    } else if (role === 'observer' && makesModule) {
      this.follow(call, { ...callee, role: 'module' }, false);
    } else if (role === 'extender' && makesModule && isOwnModule(module)) {
      const members = new Set([...(extended ?? []), ...addedMembers(args[0], this.scopes)]);
      this.extendCalls.push(call);
      this.follow(call, { ...callee, role: 'module', extended: members }, false);
    } else {
      this.uses.push(role === 'extender' ? { ...use, role: 'unknownMember' } : use);
    }
  }

  private followRegistration(call: NodePath<CallExpression>, callee: ModuleValue): void {
    const { names, isOnModule } = readRegistration(callee.name, call.node, this.scopes);
    for (const name of names.filter((each) => OVERRIDABLE_MEMBERS.includes(each))) {
      this.registered.set(name, isOnModule && !callee.extended ? callee.module : undefined);
    }
    // `register({}, …)` returns an object that holds nothing but assertions.
    const [target, types] = call.node.arguments;
    const isEmpty = target?.type === 'ObjectExpression' && target.properties.length === 0;
    this.registersAlways ||= callee.isAlways && !isOnModule && !isEmpty;
    if (callee.role === 'registrar' && isEmpty && outermostWrapper(call).key === 'init') {
      const isAlways = callee.isAlways || Boolean(this.firstPass?.registersAlways);
      const extended = new Set(addedMembers(types, this.scopes));
      this.follow(call, { ...callee, role: 'assertions', isAlways, extended }, false);
    }
  }
}

// The helpers that tsc, Babel, SWC and esbuild use to make a namespace from a `require`.
const INTEROP = /^_+(?:import(?:Default|Star)|interop_?require_?(?:default|wildcard)|toESM)\d*$/i;

function isInterop({ key, parent: { node } }: NodePath): boolean {
  if (key !== 'arguments' || node.type !== 'CallExpression') return false;
  const { callee } = node;
  const names = callee.type === 'MemberExpression' ? [callee.object, callee.property] : [callee];
  return names.some((name) => name.type === 'Identifier' && INTEROP.test(name.name));
}

const isModule = (role: TracedRole): boolean => role === 'module' || role === 'namespace';

function callsCreateRequire(declarator: Node): boolean {
  const init = declarator.type === 'VariableDeclarator' ? declarator.init : null;
  if (init?.type !== 'CallExpression') return false;
  const { callee } = init;
  return callee.type === 'MemberExpression'
    ? staticName(callee.property, callee.computed) === 'createRequire'
    : isCallOf(init, 'createRequire');
}

export function trace(scopes: ScopeAnalysis, readModule: ModuleReader): Tracer {
  const first = new Tracer(scopes, readModule);
  return first.needsSecondPass ? new Tracer(scopes, readModule, first) : first;
}
