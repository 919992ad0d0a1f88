// Reads the argument of `extend`, whose entries are specs or definitions in the form of `register`.
import * as catalogue from '../catalogue';
import { requireArgument } from '../failure/arguments';
import { isFunction, isObject, type AnyRecord } from '../language/values';
import { FORMS } from '../registry/names';
import { isRecord } from '../registry/register';
import { isSchema } from './combinators/schema';
import { defineTypes } from './define';
import { typeFromDefinition } from './check-definition';
import type { Scope } from './scope';

const DEFINITION_KEYS = ['check', 'operator', 'actual'];

/**
 * Whether an entry is a definition. A plain object with any other key, or whose `check` is not a
 * plain function, is the spec of an object that has a field called `check`.
 */
function isDefinition(entry: unknown): boolean {
  if (!isObject(entry) || !isFunction(entry.check)) return false;
  // Zod's schemas have a `check` method, and ArkType's schemas are functions.
  if (isSchema(entry) || isSchema(entry.check)) return false;
  if (!catalogue.plainObject.check(entry)) return true;
  return (
    Object.hasOwn(entry, 'check') &&
    Object.keys(entry).every((key) => DEFINITION_KEYS.includes(key))
  );
}

/** An entry replaces the type of an earlier `extend` call that has the same name. */
export function addExtensionTypes(scope: Scope, types: unknown): void {
  requireArgument(isRecord(types) && !isSchema(types), 'types', 'an object of named types');
  const entries = Object.entries(types);
  // The definitions go first, because the specs may name them.
  const definitions = entries
    .filter(([, entry]) => isDefinition(entry))
    .map(([name, definition]) => typeFromDefinition(scope, name, definition));
  scope.registry.add(definitions, FORMS, true);
  const specs: AnyRecord = Object.fromEntries(entries.filter(([, entry]) => !isDefinition(entry)));
  defineTypes(scope, specs, { replace: true, root: 'types' });
}
