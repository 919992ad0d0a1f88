// Gives each member of a listed module a role, which tells the tools what a call of it does.
import { readRoles, type Role } from '../../library/introspection';

/**
 * The library's own roles, and those that only tracing needs:
 * - `namespace`: what `import *` gives, whose `default` is the module.
 * - `addedType`: the assertion of a type that the program is seen to add.
 * - `unknownMember`: a member that the library does not have. It is presumed to be an added type.
 * - `runner`: a function of node:test, such as `test`.
 * - `testContext`: the `t` that node:test passes to a runner's callback.
 */
export type TracedRole =
  Role | 'namespace' | 'addedType' | 'unknownMember' | 'runner' | 'testContext';

export const TEST_MODULE = 'node:test';
const RUNNERS = /^(?:default|test|it|only|skip|todo|(?:before|after)(?:Each)?)$/;

const roles = readRoles();

/** Names that `register` refuses, though the module has no such member of its own. */
const isReservedName = (name: string): boolean =>
  name in Function.prototype || ['then', 'prototype', 'default', '__esModule'].includes(name);

const ROLES_WITH_MEMBERS: TracedRole[] = [
  'module',
  'namespace',
  'assertions',
  'runner',
  'testContext',
];

export const hasMembers = (role: TracedRole): boolean => ROLES_WITH_MEMBERS.includes(role);

export const isRegistration = (role: TracedRole): boolean =>
  role === 'registrar' || role === 'definer';

export const isRegistrationName = (name: string | undefined): boolean =>
  isRegistration(memberRole('module', name));

/** Whether the member is known to be a type assertion or `must`, whose second argument is a label. */
export const takesLabel = (role: TracedRole, name: string): boolean =>
  role === 'addedType' ||
  (role !== 'kept' && name === 'must') ||
  (role === 'assertion' && roles.isTypeForm(name));

/** `name` is `undefined` for a computed member. The tools leave a `kept` member alone. */
export function memberRole(owner: TracedRole, name: string | undefined): TracedRole {
  if (name === undefined || !hasMembers(owner)) return 'kept';
  if (owner === 'testContext' && name === 'assert') return 'module';
  if (owner === 'testContext' || owner === 'runner') return RUNNERS.test(name) ? 'runner' : 'kept';
  if ((name === 'default' || name === 'always') && owner !== 'assertions') return 'module';
  if (isReservedName(name)) return 'kept';
  if (owner === 'assertions') return roles.isCheck(name) ? 'assertion' : 'unknownMember';
  return roles.of(name) ?? 'unknownMember';
}
