// The named exports outside Node. Each is made from its own parts, so a bundle holds no others.
import type { BuiltInType } from '../catalogue/built-in-type';
import type { ParameterisedCheck } from '../catalogue/parameters';
import { throwError } from '../failure/error';
import type { AnyRecord } from '../language/realm';
import { noopFor } from '../modes/disabled-node-members';
import { reportFailures } from '../modes/observe';
import { noop } from '../modes/no-ops';
import type { Form } from '../registry/names';
import { createTypeFactory } from '../registry/type';
import {
  defaultMode,
  createModeRaise,
  createAssertionFactory,
  type Context,
  type Mode,
} from './context';
import { createParameterisedAssertion } from './parameterised';

type Make = (copy: Context, flavour: Mode, name: string) => unknown;

type Namer = (name: string, make: Make, update: (member: unknown) => void) => unknown;

const memberOf = (whole: unknown, strict: boolean, name: string): unknown =>
  ((strict ? (whole as AnyRecord).strict : whole) as AnyRecord)[name];

/** An export is the member that the whole has or will have, and `update` follows a program that takes its name. */
export const namerOf =
  (copy: Context, strict: boolean): Namer =>
  (name, make, update) => {
    copy.exportUpdaters.push(() => update(memberOf(copy.api, strict, name)));
    if (copy.api) return memberOf(copy.api, strict, name);
    const member = make(copy, defaultMode(copy, strict), name);
    copy.exportCache[strict ? 1 : 0].set(name, member);
    return member;
  };

export const ofType =
  (typeName: string, entry: BuiltInType, form: Form): Make =>
  (copy, flavour, name) =>
    createAssertionFactory(
      copy,
      flavour,
    )({ name, form, type: createTypeFactory(undefined)(typeName, entry) });

export const ofRelation =
  (relation: ParameterisedCheck): Make =>
  (copy, flavour) =>
    flavour.enabled
      ? createParameterisedAssertion(relation, true, createModeRaise(copy, flavour))
      : noop;

/** For an assertion that can only throw. */
export const ofHost =
  (assertion: unknown): Make =>
  (copy, { enabled: on, report }, name) => {
    if (!on) return noopFor(name);
    return report === throwError ? assertion : reportFailures(copy, report, name, assertion);
  };

export const ofErrors: Make = (copy, _flavour, name) => copy[name as keyof Context];

export const ofSwitch: Make = (_copy, { enabled: on }) => on;

/** For what needs the registry, and so all of the library. */
export const ofWhole =
  (whole: object): Make =>
  (_copy, { strict }, name) =>
    memberOf(whole, strict, name);
