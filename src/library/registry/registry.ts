import type { BuiltInTypes } from '../catalogue/built-in-type';
import type { BuiltInType } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/realm';
import { requireArgument } from '../failure/arguments';
import { TypeTable, refuse, type Member } from './type-table';
import { FORMS, memberName, NODE_MEMBERS, OVERRIDABLE_MEMBERS, type Form } from './names';
import { withoutPrototype, assignManyProperties, defineValue } from '../language/properties';
import type { CreateType, Type } from './type';

/** Makes what one object shows for a member, or nothing if it does not show that form. */
export type MethodFactory = (member: Member) => unknown;

// `default` and `__esModule` would change what an import of the module gives.
const RESERVED = [...NODE_MEMBERS, 'default', '__esModule'];

export function createBuiltInTable(entries: BuiltInTypes, createType: CreateType): TypeTable {
  const ledger = new TypeTable();
  Object.keys(entries).forEach((typeName) => {
    const type = createType(typeName, entries[typeName] as BuiltInType);
    FORMS.forEach((form) => ledger.record({ name: memberName(typeName, form), type, form }));
  });
  return ledger;
}

/** The types of one copy of the module, and the objects (`assert`, `is`, …) that show them. */
export class Registry {
  readonly #views = new Map<object, MethodFactory>();
  readonly #listeners: (() => void)[] = [];

  constructor(
    readonly table: TypeTable,
    readonly createType: CreateType,
  ) {}

  /** Fills `holder` with `fixed` and with every type, present and future. */
  install<T extends object>(holder: T, render: MethodFactory, fixed: AnyRecord): T {
    this.#views.set(holder, render);
    return assignManyProperties(holder, (members) => {
      Object.assign(members, fixed);
      this.table.members.forEach((member) => {
        const shown = render(member);
        if (shown) members[member.name] = shown;
      });
    });
  }

  /** A view of an object from `show`, with other assertions, each made when it is first read. */
  overlay(
    base: AnyRecord,
    render: MethodFactory,
    fixed: AnyRecord,
    apply?: ProxyHandler<object>['apply'],
  ): object {
    const shown = new Map<Member, unknown>();
    const get = (_base: object, name: string): unknown => {
      const member = this.table.members.get(name);
      if (member && !shown.has(member)) shown.set(member, render(member));
      return (member && shown.get(member)) || (Object.hasOwn(fixed, name) ? fixed : base)[name];
    };
    return new Proxy(base, withoutPrototype({ get, apply }));
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Registers all of the types or, if one is refused, none. */
  add(types: Type[], forms: readonly Form[], replace: boolean): void {
    const holders = [...this.#views.keys()];
    const isTaken = (name: string): boolean =>
      RESERVED.includes(name) ||
      (!OVERRIDABLE_MEMBERS.includes(name) && holders.some((holder) => name in holder));
    // Even without its standard form, a type's name means something in specs.
    for (const type of types) {
      if (!this.table.members.has(type.name) && isTaken(type.name)) refuse(type);
    }
    const members = this.table.plan(types, forms, isTaken, replace);
    if (members.length === 0) return;
    requireArgument(holders.every(Object.isExtensible), 'target', 'extensible');

    for (const member of members) {
      this.table.record(member);
      this.#views.forEach((render, holder) => {
        const shown = render(member);
        if (shown) defineValue(holder, member.name, shown);
      });
    }
    this.#listeners.forEach((listener) => listener());
  }
}
