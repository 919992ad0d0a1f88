import { neverThrowing, type Check, type BuiltInType } from '../catalogue/built-in-type';
import { isFunction, isObject, isReference, type AnyRecord } from '../language/realm';
import { quote, requireArgument, unknownType } from '../failure/arguments';
import type { Type } from '../registry/type';
import type { Host } from './host';

type Types = ReadonlyMap<string, Type>;

export interface Kind {
  readonly name: string;
  readonly check: Check;
}

export function createKindOf(
  { builtInTypes: entries, createKindFilter: shortlister }: Host,
  types: Types,
): (value: unknown) => string {
  const all = Object.keys(entries)
    .filter((name) => entries[name]?.isKind)
    .map((name): Kind => ({ name, check: (entries[name] as BuiltInType).check }));
  const shortlistOf = shortlister?.(all);

  function firstOf(kinds: Kind[], value: AnyRecord): string {
    for (const { name, check } of kinds) {
      if (!check(value)) continue;
      // The program may have given the name another meaning, which the value has to pass as well.
      const type = types.get(name) as Type;
      if (type.check === check || passes(type, value)) return name;
      if (kinds !== all) return firstOf(all, value);
    }
    return isFunction(value) ? 'func' : 'object';
  }

  return (value) => {
    if (isReference(value)) return firstOf(shortlistOf?.(value) ?? all, value);
    if (value === null) return 'null';
    if (Number.isNaN(value)) return 'nan';
    return typeof value === 'boolean' ? 'bool' : typeof value;
  };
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
