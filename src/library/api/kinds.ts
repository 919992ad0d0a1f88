import { neverThrowing } from '../catalogue/entry';
import { isFunction, isObject } from '../language/realm';
import { quote, requireArgument, unknownType } from '../failure/misuse';
import type { Type } from '../registry/type';

export type Types = ReadonlyMap<string, Type>;

// A program's check may throw on a value that it was never meant for.
export const passes = (type: Type, value: unknown): boolean => neverThrowing(type.check)(value);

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
