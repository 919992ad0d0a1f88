// Keeps the objects that have a method for each type (`assert`, `assert.is` and so on) in step with
// the table of types.
import type { BuiltInType, BuiltInTypes } from '../catalogue/built-in-type';
import { requireArgument } from '../failure/arguments';
import { assignManyProperties, defineValue } from '../language/properties';
import type { AnyRecord } from '../language/values';
import { FORMS, memberName, NODE_MEMBERS, OVERRIDABLE_MEMBERS, type Form } from './names';
import type { CreateType, Type } from './type';
import { refuseName, TypeTable, type Member } from './type-table';

/** Makes an object's method for one form of a type, or nothing if the object does not have that form. */
export type MethodFactory = (member: Member) => unknown;

/** `not` and `is.not` have each type in its standard form only: there is no `not.optionalString`. */
export const standardFormOnly =
  (createMethod: (type: Type) => unknown): MethodFactory =>
  ({ type, form }) =>
    form === 'standard' && createMethod(type);

// `default` and `__esModule` would change what an import of the module gives.
const RESERVED = [...NODE_MEMBERS, 'default', '__esModule'];

export function createBuiltInTable(builtInTypes: BuiltInTypes, createType: CreateType): TypeTable {
  const table = new TypeTable();
  Object.keys(builtInTypes).forEach((typeName) => {
    const type = createType(typeName, builtInTypes[typeName] as BuiltInType);
    FORMS.forEach((form) => table.add({ name: memberName(typeName, form), type, form }));
  });
  return table;
}

export class Registry {
  readonly #targets = new Map<object, MethodFactory>();
  readonly #listeners: (() => void)[] = [];
  /** Goes up whenever the types change. */
  version = 0;

  constructor(
    readonly table: TypeTable,
    readonly createType: CreateType,
  ) {}

  /** Gives `target` its `otherMembers` and a method for every type, also for types added later. */
  install<T extends object>(target: T, createMethod: MethodFactory, otherMembers: AnyRecord): T {
    this.#targets.set(target, createMethod);
    return assignManyProperties(target, (members) => {
      Object.assign(members, otherMembers);
      this.table.members.forEach((member) => {
        const method = createMethod(member);
        if (method) members[member.name] = method;
      });
    });
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Registers all of the types or, if one is refused, none. */
  add(types: Type[], forms: readonly Form[], replace: boolean): void {
    const targets = [...this.#targets.keys()];
    const isTaken = (name: string): boolean =>
      RESERVED.includes(name) ||
      (!OVERRIDABLE_MEMBERS.includes(name) && targets.some((target) => name in target));
    // A type's own name is used in specs, so it must be free even if the standard form is turned off.
    for (const type of types) {
      if (!this.table.members.has(type.name) && isTaken(type.name)) refuseName(type);
    }
    const members = this.table.plan(types, forms, isTaken, replace);
    if (members.length === 0) return;
    requireArgument(targets.every(Object.isExtensible), 'target', 'extensible');

    for (const member of members) {
      this.table.add(member);
      this.#targets.forEach((createMethod, target) => {
        const method = createMethod(member);
        if (method) defineValue(target, member.name, method);
      });
    }
    this.version++;
    this.#listeners.forEach((listener) => listener());
  }
}
