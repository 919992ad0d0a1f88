// Records the members that one file adds to a traced module, or replaces on it.
import type { CallExpression, Node } from 'oxc-parser';
import { OVERRIDABLE_MEMBERS } from '../../library/introspection';
import { membersOfTypes, type Registration } from './added-types';
import type { ModuleValue } from './module-value';
import { memberRole, type TracedRole } from './roles';

const isLibraryMember = (name: string): boolean => memberRole('module', name) !== 'unknownMember';

export class MemberChanges {
  /** Members that the file sets itself, which are then no longer the library's. */
  readonly #overwritten = new Set<string>();
  /** The callees of the registrations that change only an object which this file has made. */
  readonly localRegistrations: Node[] = [];
  /** Whether the file adds a type or a member to a module that it did not make itself. */
  changesSharedModule = false;
  /** Whether the file uses `always` to register types on an object that exists already. */
  registersAlways = false;
  /** The types that the file is seen to register. */
  readonly #types: string[] = [];
  /**
   * The names, such as `must`, that the file takes from the library for its own types. Each maps to
   * the module that gets the type, or to `undefined` if that is not known.
   */
  readonly #overridden = new Map<string, string | undefined>();

  /** Whether the changes affect the roles of members in the file itself. */
  get affectsOwnFile(): boolean {
    return this.#overwritten.size + this.#overridden.size > 0 || this.registersAlways;
  }

  /** Whether the file assigns to one of the library's own members, other than one whose name a program may take. */
  get replacesLibraryMember(): boolean {
    return [...this.#overwritten].some(
      (name) => isLibraryMember(name) && !OVERRIDABLE_MEMBERS.includes(name),
    );
  }

  /** The roles that the changed members of an exported value have for the file's importers. */
  listExportedRoles(value: ModuleValue): [name: string, role: TracedRole][] {
    const added = membersOfTypes(this.#types).filter((name) => !isLibraryMember(name));
    const overridden = [...this.#overridden.keys()].filter((name) => this.#mayBeType(name, value));
    return [
      ...[...added, ...overridden].map((name): [string, TracedRole] => [name, 'unknownMember']),
      ...[...this.#overwritten].map((name): [string, TracedRole] => [name, 'kept']),
    ];
  }

  #isType(name: string, { module, extended }: ModuleValue): boolean {
    return this.#overridden.get(name) === module && !extended;
  }

  /**
   * The library's `invariant` must never be removed. So that name counts as a type only if the file
   * is seen to register it on this very module.
   */
  #mayBeType(name: string, value: ModuleValue): boolean {
    return name === 'invariant' ? this.#isType(name, value) : this.#overridden.has(name);
  }

  /** The role that a member has in the file itself. A renamed export's `key` is not its name. */
  findRole(member: ModuleValue, key = member.name): TracedRole {
    const { role, name, isModuleMember } = member;
    if (this.#overwritten.has(name) || this.#overwritten.has(key)) return 'kept';
    const isFixed = role === 'addedType' || (role === 'kept' && !isModuleMember);
    if (isFixed || member.changed?.get(name) === 'kept' || !this.#mayBeType(name, member))
      return role;
    // The file may call the real `extend` first, and the result of that must never be removed.
    return this.#isType(name, member) && name !== 'extend' ? 'addedType' : 'unknownMember';
  }

  recordAssignment({ isLocal }: ModuleValue, names: string[]): void {
    for (const name of names) this.#overwritten.add(name);
    this.changesSharedModule ||= !isLocal;
  }

  recordRegistration(
    call: CallExpression,
    { module, extended, isAlways, isLocal }: ModuleValue,
    { names, targetsModule, targetsNewObject }: Registration,
  ): void {
    this.#types.push(...names);
    for (const name of names.filter((each) => OVERRIDABLE_MEMBERS.includes(each))) {
      this.#overridden.set(name, targetsModule && !extended ? module : undefined);
    }
    this.registersAlways ||= isAlways && !targetsModule && !targetsNewObject;
    if (targetsModule ? isLocal : targetsNewObject) this.localRegistrations.push(call.callee);
    else this.changesSharedModule = true;
  }
}
