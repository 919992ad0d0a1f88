// `kindOf`, `kindsOf` and `byKind`, which find out what type a value has.
import { neverThrowing, type BuiltInType, type BuiltInTypes } from '../catalogue/built-in-type';
import { quote, requireArgument, unknownType } from '../failure/arguments';
import { isFunction, isObject, isReference, type AnyRecord, type Check } from '../language/values';
import type { Type } from '../registry/type';

type Types = ReadonlyMap<string, Type>;

/** A built-in type whose name `kindOf` may give to an object or a function. */
export interface Kind {
  readonly name: string;
  readonly check: Check;
}

/** Returns a function that gives the few kinds that are worth trying for a value. */
export type CreateKindFilter = (all: Kind[]) => (value: AnyRecord) => Kind[];

// A program's check may throw on a value that it was never meant for.
const passes = (type: Type, value: unknown): boolean => neverThrowing(type.check)(value);

export function createKindOf(
  builtInTypes: BuiltInTypes,
  types: Types,
  createKindFilter?: CreateKindFilter,
): (value: unknown) => string {
  const all = Object.keys(builtInTypes)
    .filter((name) => builtInTypes[name]?.isKind)
    .map((name): Kind => ({ name, check: (builtInTypes[name] as BuiltInType).check }));
  const findCandidates = createKindFilter?.(all);

  function firstMatch(kinds: Kind[], value: AnyRecord): string {
    for (const { name, check } of kinds) {
      if (!check(value)) continue;
      // The program may have registered its own type by this name. The value must pass that too.
      const type = types.get(name) as Type;
      if (type.check === check || passes(type, value)) return name;
      if (kinds !== all) return firstMatch(all, value);
    }
    return isFunction(value) ? 'func' : 'object';
  }

  return (value) => {
    if (isReference(value)) return firstMatch(findCandidates?.(value) ?? all, value);
    if (value === null) return 'null';
    if (Number.isNaN(value)) return 'nan';
    return typeof value === 'boolean' ? 'bool' : typeof value;
  };
}

export const kindsOf = (types: Types, value: unknown): string[] =>
  [...types.values()].filter((type) => passes(type, value)).map((type) => type.name);

export function byKind(types: Types, value: unknown, handlers: unknown): unknown {
  requireArgument(isObject(handlers), 'handlers', 'an object');
  let chosen: string | undefined;
  // The loop checks every key, so that a misspelt name is an error for any value.
  for (const name of Object.keys(handlers)) {
    requireArgument(isFunction(handlers[name]), 'handlers', `functions, and ${quote(name)} is not`);
    if (name === 'default') continue;
    const type = types.get(name);
    if (!type) throw new TypeError(`Bad handler: ${unknownType(name, types.keys())}`);
    if (chosen === undefined && type.check(value)) chosen = name;
  }
  return (handlers as Record<string, (value: unknown) => unknown>)[chosen ?? 'default']?.(value);
}
