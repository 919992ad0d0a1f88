// What each part of a listed module means to the tools.
import { readRoles, type Role } from '../../library/door';

/** A `namespace` is a module that has a `default`. `presumed` is a member that only `register` can have added. */
export type Meaning = Role | 'namespace' | 'presumed';

const roles = readRoles();

/** Names that `register` refuses, though the module has no such member of its own. */
const isForeign = (name: string): boolean =>
  name in Function.prototype || ['then', 'prototype', 'default', '__esModule'].includes(name);

export const holdsMembers = (meaning: Meaning): boolean =>
  meaning === 'module' || meaning === 'namespace' || meaning === 'assertions';

export type MeaningOf = (holder: Meaning, name: string | undefined) => Meaning;

/** Whether a call with one argument is that of a type assertion or `must`, which a label may follow. */
export const takesLabel = (meaning: Meaning, name: string): boolean =>
  meaning === 'presumed' || name === 'must' || (meaning === 'assertion' && roles.isCheck(name));

export function meaningOfMember(holder: Meaning, name: string | undefined): Meaning {
  if (name === undefined || !holdsMembers(holder)) return 'kept';
  if (name === 'default' && holder !== 'assertions') return 'module';
  if (isForeign(name)) return 'kept';
  return (holder !== 'assertions' && roles.of(name)) || 'presumed';
}
