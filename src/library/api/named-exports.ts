// The named exports outside Node. Each is made from its own parts, so a bundle holds no others.
import type { Entry } from '../catalogue/built-in-type';
import type { Relation } from '../catalogue/parameters';
import { throwIt } from '../failure/error';
import type { Members } from '../language/realm';
import { standInFor } from '../modes/disabled-node-members';
import { watch } from '../modes/observe';
import { noop } from '../modes/no-ops';
import type { Form } from '../registry/names';
import { typeCreator } from '../registry/type';
import { flavourOf, raiseOf, renderOf, type Copy, type Flavour } from './context';
import { relatedOf } from './parameterised';

type Make = (copy: Copy, flavour: Flavour, name: string) => unknown;

type Namer = (name: string, make: Make, update: (member: unknown) => void) => unknown;

const memberOf = (whole: unknown, strict: boolean, name: string): unknown =>
  ((strict ? (whole as Members).strict : whole) as Members)[name];

/** An export is the member that the whole has or will have, and `update` follows a program that takes its name. */
export const namerOf =
  (copy: Copy, strict: boolean): Namer =>
  (name, make, update) => {
    copy.followers.push(() => update(memberOf(copy.whole, strict, name)));
    if (copy.whole) return memberOf(copy.whole, strict, name);
    const member = make(copy, flavourOf(copy, strict), name);
    copy.early[strict ? 1 : 0].set(name, member);
    return member;
  };

export const ofType =
  (typeName: string, entry: Entry, form: Form): Make =>
  (copy, flavour, name) =>
    renderOf(copy, flavour)({ name, form, type: typeCreator(undefined)(typeName, entry) });

export const ofRelation =
  (relation: Relation): Make =>
  (copy, flavour) =>
    flavour.on ? relatedOf(relation, true, raiseOf(copy, flavour)) : noop;

/** For an assertion that can only throw. */
export const ofHost =
  (assertion: unknown): Make =>
  (copy, { on, report }, name) => {
    if (!on) return standInFor(name);
    return report === throwIt ? assertion : watch(copy, report, name, assertion);
  };

export const ofErrors: Make = (copy, _flavour, name) => copy[name as keyof Copy];

export const ofSwitch: Make = (_copy, { on }) => on;

/** For what needs the registry, and so all of the library. */
export const ofWhole =
  (whole: object): Make =>
  (_copy, { strict }, name) =>
    memberOf(whole, strict, name);
