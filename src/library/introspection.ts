// The only file of the library that the build tools import. It tells them which members are
// assertions. It finds that out from a disabled module, so `strip` and NODE_NDEBUG cannot disagree.
// That module lacks most of Node's members, so those are told apart by their names.
import { createContext } from './api/context';
import { createDefaultExport } from './api/create-module';
import { builtInTypes } from './catalogue/lists';
import { preview } from './failure/preview';
import { AssertionError, coreHost } from './hosts/core';
import type { AnyRecord } from './language/values';
import { isAsyncMember } from './modes/map-assertions';
import { FORMS, memberName, NODE_MEMBERS, singleFormRegistrars } from './registry/names';

export type { CallDescription } from './explanation/call-description';
export { GENERATED_LABEL_PREFIX } from './failure/error';
export { FORMS, memberName, OVERRIDABLE_MEMBERS } from './registry/names';
export { requireArgument } from './failure/arguments';
export { tryOrUndefined, isObject } from './language/values';

/**
 * What a member does when assertions are disabled.
 * - `module`: is callable, with the library's members.
 * - `assertions`: holds only assertions.
 * - `assertion`: does nothing.
 * - `asyncAssertion`: returns a resolved promise.
 * - `returnsArgument`: returns its first argument.
 * - `flag`: is `false`.
 * - `registrar`: works, and the forms that it makes are assertions.
 * - `definer`: works, and adds types.
 * - `observer`: returns a `module`.
 * - `extender`: works, and returns a `module` with more types.
 * - `kept`: works.
 */
export type Role =
  | 'module'
  | 'assertions'
  | 'assertion'
  | 'asyncAssertion'
  | 'returnsArgument'
  | 'flag'
  | 'registrar'
  | 'definer'
  | 'observer'
  | 'extender'
  | 'kept';

export interface Roles {
  /** Returns `undefined` for a name that the library does not have. */
  of(name: string): Role | undefined;
  /** Whether this is a form of a built-in type, or a check with a parameter, such as `inRange`. */
  isCheck(name: string): boolean;
  /** Whether this is a form of a built-in type, such as `optionalString`. */
  isTypeForm(name: string): boolean;
}

/** The tools only compare this module's members, and call none, so it needs no reporting. */
function createDisabledModule(): AnyRecord {
  const unused = (): never => {
    throw new Error('The members of this module must not be called.');
  };
  const context = createContext(
    { AssertionError, format: preview, createWarner: unused },
    { enabled: false, reveal: false, warn: false },
  );
  return createDefaultExport(context, {
    ...coreHost,
    builtInTypes,
    reportFailures: unused,
  }) as AnyRecord;
}

export function readRoles(): Roles {
  const disabled = createDisabledModule();
  const roles = new Map<unknown, Role>([
    [disabled.ok, 'assertion'],
    [disabled.defend, 'returnsArgument'],
    [disabled.enabled, 'flag'],
    [disabled.strict, 'module'],
    [disabled.not, 'assertions'],
    [disabled.register, 'registrar'],
    [disabled.define, 'definer'],
    // The tools trace the object that a `registrar` returns. These functions take a name and one
    // definition, and their result is not traced, so they have the role of `define`.
    ...singleFormRegistrars.map(([name]): [unknown, Role] => [disabled[name], 'definer']),
    [disabled.observe, 'observer'],
    [disabled.extend, 'extender'],
  ]);
  const typeForms = new Set(
    Object.keys(builtInTypes).flatMap((type) => FORMS.map((form) => memberName(type, form))),
  );
  return {
    of(name): Role | undefined {
      if (Object.hasOwn(disabled, name)) return roles.get(disabled[name]) ?? 'kept';
      if (!NODE_MEMBERS.includes(name)) return undefined;
      if (/^[A-Z]/.test(name)) return 'kept';
      return isAsyncMember(name) ? 'asyncAssertion' : 'assertion';
    },
    isCheck: (name) => Object.hasOwn(disabled.is as object, name),
    isTypeForm: (name) => typeForms.has(name),
  };
}
