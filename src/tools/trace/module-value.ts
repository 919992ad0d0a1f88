// What the tools know about a value that comes from a listed module, and about its members.
import { OVERRIDABLE_MEMBERS } from '../../library/introspection';
import { hasKnownMembers } from './options';
import { hasMembers, memberRole, TEST_MODULE, type TracedRole } from './roles';

/** A listed module, or a value that comes from one. */
export interface ModuleValue {
  readonly role: TracedRole;
  /**
   * The specifier that the value was imported from. For a traced export of a listed file, it is the
   * specifier that the listed file imported, such as `assert-prime/strict`.
   */
  readonly module: string;
  /** The member that it was last reached by. */
  readonly name: string;
  /** Whether that member belongs to a module, rather than to an object such as `not`. */
  readonly isModuleMember?: boolean;
  /** Whether it comes from `always`. `strip` never removes these. */
  readonly isAlways: boolean;
  /**
   * Whether it comes from a file that uses this library, but cannot be traced to the library. It may
   * be a check that works when assertions are disabled, so `strip` never removes it.
   */
  readonly isHandWritten: boolean;
  /** Whether it comes from a listed file that cannot be found. */
  readonly isUnread?: boolean | undefined;
  /** Whether the current file made it with `extend`, so that its types are not the shared module's. */
  readonly isLocal?: boolean | undefined;
  /** If it comes from `extend` or `register({}, …)`: the members that those calls are known to add. */
  readonly extended?: ReadonlySet<string> | undefined;
  /** The members that the file which exports it has changed, with their new roles. */
  readonly changed?: ReadonlyMap<string, TracedRole> | undefined;
  /** If it is a whole module: what is known of its exports. */
  readonly exports?: Exports | undefined;
}

/** What is known of a module from reading its file. */
export interface Exports {
  /** Returns the export's value, if it can be traced to this library. */
  find(name: string): ModuleValue | undefined;
  readonly hasTracedExport: boolean;
  /** False only if the file is shown not to use this library. */
  readonly usesLibrary: boolean;
  /** Whether the file, or one that it imports, uses `always` or may add types to a shared module. */
  readonly mustLoad: boolean;
}

/** Stands for a module whose file is not read. */
export const NO_EXPORTS: Exports = {
  find: () => undefined,
  hasTracedExport: false,
  usesLibrary: false,
  mustLoad: false,
};

/** Stands for a listed file that cannot be found. It may be this library with guards of its own. */
export const UNREAD_FILE: Exports = { ...NO_EXPORTS, mustLoad: true };

/** The name under which `Exports` holds the value of `module.exports`. */
export const COMMONJS_EXPORT = 'module.exports';

/** Stands for a member that a file may add under a name that only running it would tell. */
export const UNSEEN_MEMBER = '<unseen member>';

/** Returns what is known of a module, or `undefined` if its imports are not to be followed. */
export type ModuleReader = (specifier: string) => Exports | undefined;

export const isModule = (role: TracedRole): boolean => role === 'module' || role === 'namespace';

/** Whether the value is `invariant`, or may be. A type of that name has another role. */
export const isInvariant = ({ name, role, isHandWritten }: ModuleValue): boolean =>
  name === 'invariant' && (role === 'kept' || isHandWritten);

/** The value that `import *` gives. */
export const namespaceOf = (module: string, exports: Exports): ModuleValue => ({
  role: module === TEST_MODULE ? 'runner' : 'namespace',
  module,
  name: '',
  isAlways: false,
  isHandWritten: exports.usesLibrary,
  isUnread: exports === UNREAD_FILE,
  exports,
});

/** The value that `require` or a default import gives: the first of these exports, or the module. */
export function mainExportOf(namespace: ModuleValue, ...names: string[]): ModuleValue {
  const { role, exports = NO_EXPORTS } = namespace;
  const name = names.find((each) => exports.find(each));
  if (name) return memberOf(namespace, name);
  return role === 'runner' ? namespace : { ...namespace, role: 'module' };
}

/** The value that `import { name }` gives. */
export const importOf = (namespace: ModuleValue, name: string | undefined): ModuleValue =>
  name === 'default' ? mainExportOf(namespace, name, COMMONJS_EXPORT) : memberOf(namespace, name);

function findRole(
  { role: owner, module, extended, changed, isUnread }: ModuleValue,
  key?: string,
): TracedRole {
  if (key === 'assert' && isModule(owner) && !hasKnownMembers(module)) return 'module';
  // Another module's `invariant` is an assertion like any other. But assert-plus may be overridden
  // by this library, and an unread file may export it.
  const mayBeLibrary = isUnread || hasKnownMembers(module);
  if (key === 'invariant' && isModule(owner) && !mayBeLibrary) return 'unknownMember';
  const role = memberRole(owner, key);
  // An unread file's own named export may be a hand-written guard.
  if (isUnread && owner === 'namespace' && role === 'unknownMember') return 'kept';
  if (key === undefined || !hasMembers(owner)) return role;
  if (changed?.get(key) === 'kept') return 'kept';
  const canBeType = role === 'unknownMember' || OVERRIDABLE_MEMBERS.includes(key);
  if (canBeType && extended?.has(key)) return 'addedType';
  if (role === 'kept' && !canBeType) return role;
  const mayBeHelper = role === 'unknownMember' && changed?.has(UNSEEN_MEMBER);
  return changed?.get(key) ?? (mayBeHelper ? 'kept' : role);
}

/** `key` is `undefined` for a computed member. */
export function memberOf(owner: ModuleValue, key: string | undefined): ModuleValue {
  const { module, extended, changed, exports, isHandWritten, isUnread, isLocal } = owner;
  const name = key ?? '';
  const exported = exports?.find(name);
  if (exported) {
    // The tools tell the library's members apart by name, so a renamed one keeps its own.
    const ownName = isModule(exported.role) ? name : exported.name;
    return { ...exported, name: ownName, isModuleMember: false, isLocal: false };
  }
  return {
    role: findRole(owner, key),
    module,
    name,
    isModuleMember: isModule(owner.role),
    isAlways: owner.isAlways || name === 'always',
    isHandWritten,
    isUnread,
    isLocal,
    extended,
    changed,
  };
}
