// Follows each import of a listed module through members and variables to where it is used.
import type { CallExpression, Node } from 'oxc-parser';
import { addedMembers, listAssignedMembers, readRegistration } from './added-types';
import { findReadsOfExport, isInteropArgument, isRealRequire } from './commonjs';
import { MemberChanges } from './member-changes';
import {
  COMMONJS_EXPORT,
  importOf,
  isInvariant,
  mainExportOf,
  memberOf,
  namespaceOf,
  UNSEEN_MEMBER,
  type ModuleReader,
  type ModuleValue,
} from './module-value';
import { isOwnModule } from './options';
import { hasMembers, isRegistration, isRegistrationName } from './roles';
import { isFunctionNode, type ScopeAnalysis, type NodePath, type Variable } from '../parse/scope';
import {
  calledName,
  importedName,
  isConstant,
  isDiscarded,
  isNameOnly,
  isStored,
  isWritten,
  mayBeUnassigned,
  staticName,
  outermostWrapper,
} from '../parse/syntax';

interface ImportedValue extends ModuleValue {
  /** The import that it comes from. */
  readonly origin: NodePath;
}

/** An expression whose value is known to come from a listed module. */
export interface Use extends ImportedValue {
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
  readonly constants = new Map<Variable, ImportedValue>();
  /** The value of each traced expression, and of each name that declares one of the constants. */
  readonly values = new Map<Node, ModuleValue>();
  /** The calls of this library's `extend`. */
  readonly extendCalls: NodePath[] = [];
  /** The imports of files that must be loaded, even if nothing uses their exports. */
  readonly keptImports: NodePath[] = [];
  readonly changes = new MemberChanges();
  /** Whether the file takes something from the library, directly or through another file. */
  reachesLibrary = false;

  /**
   * A file may change a member after the line that uses it. So such a file is traced twice, and
   * `firstPass` supplies the changes to the second pass.
   */
  constructor(
    private readonly scopes: ScopeAnalysis,
    readModule: ModuleReader,
    private readonly firstPass?: MemberChanges,
  ) {
    for (const path of scopes.imports) {
      const { node } = path;
      if (node.type.startsWith('Export')) continue;
      if (node.type === 'CallExpression' && !isRealRequire(node.callee, scopes)) continue;
      const module = importedName(node);
      const exports = module === undefined ? undefined : readModule(module);
      if (!exports) continue;
      if (exports.mustLoad) this.keptImports.push(path);
      this.followImport(path, namespaceOf(module as string, exports));
    }
  }

  private followImport(origin: NodePath, module: ModuleValue): void {
    const { node, parent } = origin;
    const namespace = { ...module, origin };
    // `require` gives either a default export or the named ones. For an unread file, only the
    // variable's name tells which.
    const { id } = outermostWrapper(origin).parent.node as { id?: Node | null };
    const givesNames = module.isUnread && (!id || staticName(id) !== 'assert');
    const required = (): ImportedValue =>
      givesNames ? namespace : this.inThisFile(mainExportOf(module, COMMONJS_EXPORT), namespace);

    if (node.type === 'CallExpression') {
      if (isInteropArgument(origin)) this.follow(parent, namespace);
      else this.follow(origin, required());
    } else if (node.type === 'ImportExpression') {
      if (parent.node.type === 'AwaitExpression') this.follow(parent, namespace);
    } else if (parent.node.type === 'TSImportEqualsDeclaration') {
      this.bindings.push({ path: parent, variables: [this.bind(parent.node.id, required())] });
    } else if (
      node.type === 'ImportDeclaration' &&
      node.specifiers.length > 0 &&
      !node.attributes?.length
    ) {
      const variables = node.specifiers.map((specifier) => {
        const { type, local } = specifier;
        if (type === 'ImportNamespaceSpecifier') return this.bind(local, namespace);
        const name = type === 'ImportSpecifier' ? staticName(specifier.imported) : 'default';
        return this.bind(local, this.inThisFile(importOf(module, name), namespace));
      });
      this.bindings.push({ path: origin, variables });
    }
  }

  private member(owner: ImportedValue, key: string | undefined): ImportedValue {
    return this.inThisFile(memberOf(owner, key), owner, key);
  }

  /** Applies this file's own changes to a member that was read from `owner` under this key. */
  private inThisFile(member: ModuleValue, { origin }: ImportedValue, key?: string): ImportedValue {
    const { module, name, isAlways } = member;
    // An `assert` that cannot be traced is probably the library too, inside some wrapper.
    this.reachesLibrary ||= isOwnModule(module) || isAlways || name === 'assert';
    return { ...member, origin, role: this.firstPass?.findRole(member, key) ?? member.role };
  }

  /** Follows the variable's references, if it always holds this one value. */
  private bind(identifier: Node, value: ImportedValue): Variable {
    const variable = this.scopes.variables.get(identifier) as Variable;
    if (!isConstant(variable)) return variable;
    this.constants.set(variable, value);
    this.values.set(identifier, value);
    for (const { path, isCertain } of variable.references) {
      if (isCertain && !isNameOnly(path) && !mayBeUnassigned(variable, path))
        this.follow(path, value);
    }
    return variable;
  }

  /** Binds a pattern's names. It returns false if the pattern does more than bind. */
  private bindPattern(pattern: Node, value: ImportedValue, variables: Variable[]): boolean {
    if (pattern.type === 'Identifier') return variables.push(this.bind(pattern, value)) > 0;
    if (pattern.type !== 'ObjectPattern') return false;
    const results = pattern.properties.map((property) => {
      const name =
        property.type === 'Property' ? staticName(property.key, property.computed) : undefined;
      if (name === undefined) return false;
      // A constant keeps the library's `invariant`, even if a type takes that name later.
      const original = { ...memberOf(value, name), origin: value.origin };
      const member = isInvariant(original) ? original : this.member(value, name);
      return this.bindPattern(property.value as Node, member, variables);
    });
    return results.every(Boolean);
  }

  /**
   * Follows a value to its uses. `onlyBinds` is false if the value is the result of a call such as
   * `extend(…)`. The declaration that holds the call must then stay, even if it is unused.
   */
  private follow(start: NodePath, value: ImportedValue, onlyBinds = true): void {
    this.values.set(start.node, value);
    const outer = outermostWrapper(start);
    const { parent, key } = outer;
    const { node } = parent;

    if (node.type === 'MemberExpression' && key === 'object' && hasMembers(value.role)) {
      const name = staticName(node.property, node.computed);
      if (!isWritten(outermostWrapper(parent)))
        this.follow(parent, this.member(value, name), onlyBinds);
      else this.changes.recordAssignment(value, [name ?? UNSEEN_MEMBER]);
    } else if (node.type === 'CallExpression' && key === 'callee') {
      this.followCall(parent as NodePath<CallExpression>, { ...value, path: start });
    } else if (node.type === 'VariableDeclarator' && key === 'init') {
      const variables: Variable[] = [];
      if (this.bindPattern(node.id, value, variables) && onlyBinds) {
        this.bindings.push({ path: parent, variables });
      }
      if (node.id.type === 'Identifier') this.uses.push({ ...value, path: start });
    } else {
      this.uses.push({ ...value, path: start });
      const isRegistered = value.role === 'assertions' && value.isLocal;
      if (value.role === 'module' || isRegistered) this.followModule(outer, value);
    }
  }

  /** Follows a module that is assigned to an export, or is passed to a function. */
  private followModule({ node, parent, key }: NodePath, value: ImportedValue): void {
    if (parent.node.type === 'AssignmentExpression') {
      if (key !== 'right' || parent.node.operator !== '=') return;
      for (const read of findReadsOfExport(node, this.scopes)) this.follow(read, value, false);
      // Babel writes `const assert = (exports.assert = …)`.
      if (isStored(parent)) this.follow(parent, value, false);
    } else if (key === 'arguments' && !isRegistrationName(calledName(parent.node))) {
      const names = listAssignedMembers(parent.node, node, this.scopes);
      // Any other function may put helpers on the module, and those are not assertions.
      if (names || isOwnModule(value.module)) {
        this.changes.recordAssignment(value, names ?? [UNSEEN_MEMBER]);
      }
      if (names && isStored(parent)) this.follow(parent, value, false);
    }
  }

  private followCall(call: NodePath<CallExpression>, use: Use): void {
    const { role, module, extended } = use;
    const callee: ImportedValue = { ...use, exports: undefined };
    const args = call.node.arguments;
    // If its result is unused, `observe` or `extend` is a type that the program has given that name.
    const makesModule = !isDiscarded(call);

    if (isRegistration(role)) {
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
      this.follow(call, { ...callee, role: 'module', extended: members, isLocal: true }, false);
    } else {
      this.uses.push(role === 'extender' ? { ...use, role: 'unknownMember' } : use);
    }
  }

  private followRegistration(call: NodePath<CallExpression>, callee: ImportedValue): void {
    const registration = readRegistration(callee.name, call.node, this.scopes);
    this.changes.recordRegistration(call.node, callee, registration);
    const [target, types] = call.node.arguments;
    if (callee.role !== 'registrar' || !target || !isStored(call)) return;
    if (registration.targetsNewObject) {
      // `register({}, …)` returns an object that holds nothing but assertions.
      const isAlways = callee.isAlways || Boolean(this.firstPass?.registersAlways);
      const extended = new Set(addedMembers(types, this.scopes));
      this.follow(
        call,
        { ...callee, role: 'assertions', isAlways, extended, isLocal: true },
        false,
      );
    } else if (isOwnModule(callee.module)) {
      // `register` returns its target. For `null`, that is the module that it was called on.
      const result = registration.targetsModule
        ? { ...callee, role: 'module' as const }
        : this.constants.get(this.scopes.variables.get(target) as Variable);
      if (result?.role === 'module') this.follow(call, result, false);
    }
  }
}

export function trace(scopes: ScopeAnalysis, readModule: ModuleReader): Tracer {
  const first = new Tracer(scopes, readModule);
  return first.changes.affectsOwnFile ? new Tracer(scopes, readModule, first.changes) : first;
}
