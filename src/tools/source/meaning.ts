// What each part of a listed module means to the tools.
import { readRoles, type Role } from '../../library/introspection';

/**
 * - `namespace`: a module that has a `default`.
 * - `presumed`: a member that only `register` can have added.
 * - `runner`: a function of node:test, whose callback gets a `context`.
 */
export type Meaning = Role | 'namespace' | 'presumed' | 'runner' | 'context';

export const TEST_MODULE = 'node:test';
const RUNNERS = /^(?:default|test|it|only|skip|todo|(?:before|after)(?:Each)?)$/;

const roles = readRoles();

/** Names that `register` refuses, though the module has no such member of its own. */
const isForeign = (name: string): boolean =>
  name in Function.prototype || ['then', 'prototype', 'default', '__esModule'].includes(name);

const HOLDERS: Meaning[] = ['module', 'namespace', 'assertions', 'runner', 'context'];

export const holdsMembers = (meaning: Meaning): boolean => HOLDERS.includes(meaning);

export type MeaningOf = (holder: Meaning, name: string | undefined) => Meaning;

/** Whether a call with one argument is that of a type assertion or `must`, which a label may follow. */
export const takesLabel = (meaning: Meaning, name: string): boolean =>
  meaning === 'presumed' || name === 'must' || (meaning === 'assertion' && roles.isCheck(name));

export function meaningOfMember(holder: Meaning, name: string | undefined): Meaning {
  if (name === undefined || !holdsMembers(holder)) return 'kept';
  if (holder === 'context' && name === 'assert') return 'module';
  if (holder === 'context' || holder === 'runner') return RUNNERS.test(name) ? 'runner' : 'kept';
  if (name === 'default' && holder !== 'assertions') return 'module';
  if (isForeign(name)) return 'kept';
  if (holder === 'assertions') return roles.isCheck(name) ? 'assertion' : 'presumed';
  return roles.of(name) ?? 'presumed';
}
