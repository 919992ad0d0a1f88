import type { Entries } from '../catalogue/entry';
import { neverThrowing } from '../catalogue/entry';
import { isFunction, isObject, isReference } from '../language/realm';
import { quote, requireArgument, unknownType } from '../failure/misuse';
import type { Type } from '../registry/type';

type Types = ReadonlyMap<string, Type>;

export function kindOf(entries: Entries, types: Types, value: unknown): string {
  if (!isReference(value)) {
    if (value === null) return 'null';
    if (Number.isNaN(value)) return 'nan';
    return typeof value === 'boolean' ? 'bool' : typeof value;
  }
  for (const name in entries) {
    const entry = entries[name];
    // The program may have given the name another meaning, which the value has to pass as well.
    if (entry?.isKind && entry.check(value) && passes(types.get(name) as Type, value)) return name;
  }
  return isFunction(value) ? 'func' : 'object';
}

// A program's check may throw on a value that it was never meant for.
const passes = (type: Type, value: unknown): boolean => neverThrowing(type.check)(value);

export const kindsOf = (types: Types, value: unknown): string[] =>
  [...types.values()].filter((type) => passes(type, value)).map((type) => type.name);

export function byKind(types: Types, value: unknown, handlers: unknown): unknown {
  requireArgument(isObject(handlers), 'handlers', 'an object');
  let chosen: string | undefined;
  // Every key is looked at, so that a typo shows whatever the value is.
  for (const name of Object.keys(handlers)) {
    requireArgument(isFunction(handlers[name]), 'handlers', `functions, and ${quote(name)} is not`);
    if (name === 'default') continue;
    const type = types.get(name);
    if (!type) throw new TypeError(`Bad handler: ${unknownType(name, types.keys())}`);
    if (chosen === undefined && type.check(value)) chosen = name;
  }
  return (handlers as Record<string, (value: unknown) => unknown>)[chosen ?? 'default']?.(value);
}
