// What each member means to the plugin. It is read off a copy of the library that has the switch
// off, so stripping and the switch cannot disagree.
import { createRequire } from 'node:module';
import type { Members } from '../../library/language/realm';
import { singleRegistrars } from '../../library/registry/names';

/**
 * - `module`: callable, with the library's members. A `namespace` has a `default` as well.
 * - `assertions`: holds only assertions.
 * - `assertion`: does nothing. `presumed` is a member that only `register` can have added.
 * - `asyncAssertion`: returns a resolved promise.
 * - `wrapper`: returns its first argument.
 * - `flag`: is `false`.
 * - `registrar`: works, and the forms that it makes are assertions.
 * - `definer`: works, and adds types.
 * - `observer`: returns a `module`.
 * - `kept`: works, or is unknown.
 */
export type Meaning =
  | 'module'
  | 'namespace'
  | 'assertions'
  | 'assertion'
  | 'presumed'
  | 'asyncAssertion'
  | 'wrapper'
  | 'flag'
  | 'registrar'
  | 'definer'
  | 'observer'
  | 'kept';

/** An instance of our own: a program in this process must still find the library unloaded and unchanged. */
function loadApart(): { _setExports(off: true): Members } {
  const requireHere = createRequire(__filename);
  const { cache } = requireHere;
  const path = requireHere.resolve('./index.js');
  const shared = cache[path];
  delete cache[path];
  const library = requireHere(path) as ReturnType<typeof loadApart>;
  if (shared) cache[path] = shared;
  else delete cache[path];
  return library;
}

const off = loadApart()._setExports(true);

const MEANINGS = new Map<unknown, Meaning>([
  [off.ok, 'assertion'],
  [off.rejects, 'asyncAssertion'],
  [off.defend, 'wrapper'],
  [off.enabled, 'flag'],
  [off.strict, 'module'],
  [off.not, 'assertions'],
  [off.register, 'registrar'],
  [off.define, 'definer'],
  ...singleRegistrars.map(([name]): [unknown, Meaning] => [off[name], 'definer']),
  [off.observe, 'observer'],
]);

/** Names that `register` refuses, though the module has no such member of its own. */
const isForeign = (name: string): boolean =>
  name in Function.prototype || ['then', 'prototype', 'default', '__esModule'].includes(name);

export const holdsMembers = (meaning: Meaning): boolean =>
  meaning === 'module' || meaning === 'namespace' || meaning === 'assertions';

export type MeaningOf = (holder: Meaning, name: string | undefined) => Meaning;

/** Whether a call with one argument is that of a type assertion or `must`, which a label may follow. */
export const takesLabel = (meaning: Meaning, name: string): boolean =>
  meaning === 'presumed' ||
  name === 'must' ||
  (meaning === 'assertion' && name in (off.is as object));

export function meaningOfMember(holder: Meaning, name: string | undefined): Meaning {
  if (name === undefined || !holdsMembers(holder)) return 'kept';
  if (name === 'default' && holder !== 'assertions') return 'module';
  if (isForeign(name)) return 'kept';
  if (holder === 'assertions' || !(name in off)) return 'presumed';
  return MEANINGS.get(off[name]) ?? 'kept';
}
