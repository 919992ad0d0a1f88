// The type names of `assert-prime/cast` and their short forms, and the functions `type` and `is`.
import * as catalogue from '../catalogue';
import { requireArgument, unknownType } from '../failure/arguments';

const ALIASES = {
  array: ['a', 'arr'],
  boolean: ['b', 'bool'],
  function: ['f', 'fn'],
  null: [],
  number: ['n', 'num'],
  object: ['o', 'obj'],
  string: ['s', 'str'],
  undefined: [],
  bigint: [],
  symbol: [],
} as const;

interface Results {
  array: unknown[];
  boolean: boolean;
  function: (...args: unknown[]) => unknown;
  null: null;
  number: number;
  object: object;
  string: string;
  undefined: undefined;
  bigint: bigint;
  symbol: symbol;
}

/** The names that `type` can return. */
export type TypeName = keyof typeof ALIASES;

/** A type's name or a short form of it. */
export type TypeAlias<Name extends TypeName = TypeName> = Name | (typeof ALIASES)[Name][number];

/** The TypeScript type that a name or an alias stands for. */
export type Cast<Alias extends TypeAlias> = {
  [Name in TypeName]: Alias extends TypeAlias<Name> ? Results[Name] : never;
}[TypeName];

const namesByAlias = new Map<string, TypeName>();
for (const name of Object.keys(ALIASES) as TypeName[]) {
  for (const alias of [name, ...ALIASES[name]]) namesByAlias.set(alias, name);
}

export function resolveAlias(alias: unknown): TypeName {
  requireArgument(typeof alias === 'string', 'type', 'a string');
  const name = namesByAlias.get(alias);
  if (!name) throw new TypeError(`Bad cast: ${unknownType(alias, Object.keys(ALIASES))}`);
  return name;
}

/** Like `typeof`, but `'null'` for null and `'array'` for an array. */
export function type(value: unknown): TypeName {
  if (value === null) return 'null';
  return catalogue.array.check(value) ? 'array' : typeof value;
}

/** Whether `type(value)` is the type with this name or alias. */
export function is<Alias extends Exclude<TypeAlias, TypeAlias<'object'>>>(
  value: unknown,
  alias: Alias,
): value is Cast<Alias>;
// `'object'` does not narrow, because TypeScript's `object` also includes arrays and functions.
export function is(value: unknown, alias: TypeAlias): boolean;
export function is(value: unknown, alias: TypeAlias): boolean {
  return type(value) === resolveAlias(alias);
}
