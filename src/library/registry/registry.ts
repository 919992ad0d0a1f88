import type { Entries } from '../catalogue/built-in-type';
import type { Entry } from '../catalogue/built-in-type';
import type { Members } from '../language/realm';
import { requireArgument } from '../failure/arguments';
import { Ledger, refuse, type Member } from './type-table';
import { FORMS, memberName, NODE_MEMBERS, YIELDING_MEMBERS, type Form } from './names';
import { bare, fillQuickly, put } from '../language/properties';
import type { CreateType, Type } from './type';

/** Makes what one object shows for a member, or nothing if it does not show that form. */
export type Render = (member: Member) => unknown;

// `default` and `__esModule` would change what an import of the module gives.
const RESERVED = [...NODE_MEMBERS, 'default', '__esModule'];

export function builtInLedger(entries: Entries, createType: CreateType): Ledger {
  const ledger = new Ledger();
  Object.keys(entries).forEach((typeName) => {
    const type = createType(typeName, entries[typeName] as Entry);
    FORMS.forEach((form) => ledger.record({ name: memberName(typeName, form), type, form }));
  });
  return ledger;
}

/** The types of one copy of the module, and the objects (`assert`, `is`, …) that show them. */
export class Registry {
  readonly #views = new Map<object, Render>();
  readonly #listeners: (() => void)[] = [];

  constructor(
    readonly ledger: Ledger,
    readonly createType: CreateType,
  ) {}

  /** Fills `holder` with `fixed` and with every type, present and future. */
  show<T extends object>(holder: T, render: Render, fixed: Members): T {
    this.#views.set(holder, render);
    return fillQuickly(holder, (members) => {
      Object.assign(members, fixed);
      this.ledger.members.forEach((member) => {
        const shown = render(member);
        if (shown) members[member.name] = shown;
      });
    });
  }

  /** A view of an object from `show`, with other assertions, each made when it is first read. */
  overlay(
    base: Members,
    render: Render,
    fixed: Members,
    apply?: ProxyHandler<object>['apply'],
  ): object {
    const shown = new Map<Member, unknown>();
    const get = (_base: object, name: string): unknown => {
      const member = this.ledger.members.get(name);
      if (member && !shown.has(member)) shown.set(member, render(member));
      return (member && shown.get(member)) || (Object.hasOwn(fixed, name) ? fixed : base)[name];
    };
    return new Proxy(base, bare({ get, apply }));
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Registers all of the types or, if one is refused, none. */
  add(types: Type[], forms: readonly Form[], replace: boolean): void {
    const holders = [...this.#views.keys()];
    const isTaken = (name: string): boolean =>
      RESERVED.includes(name) ||
      (!YIELDING_MEMBERS.includes(name) && holders.some((holder) => name in holder));
    // Even without its standard form, a type's name means something in specs.
    for (const type of types) {
      if (!this.ledger.members.has(type.name) && isTaken(type.name)) refuse(type);
    }
    const members = this.ledger.plan(types, forms, isTaken, replace);
    if (members.length === 0) return;
    requireArgument(holders.every(Object.isExtensible), 'target', 'extensible');

    for (const member of members) {
      this.ledger.record(member);
      this.#views.forEach((render, holder) => {
        const shown = render(member);
        if (shown) put(holder, member.name, shown);
      });
    }
    this.#listeners.forEach((listener) => listener());
  }
}
