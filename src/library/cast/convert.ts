// The conversions of `assert-prime/cast`.
import { resolveAlias, type, type Cast, type TypeAlias, type TypeName } from './names';

type Target = Exclude<TypeName, 'bigint' | 'symbol'>;

const isNullish = (value: unknown): boolean => value === null || value === undefined;

function toStringValue(value: unknown): string {
  if (Array.isArray(value)) return value.join('');
  // `+` calls an object's `valueOf` first, whereas `String()` would call its `toString` first.
  return isNullish(value) ? '' : (value as string) + '';
}

function toNumber(value: unknown): number {
  if (typeof value !== 'string' && !Array.isArray(value)) return Number(value ?? 0);
  const parsed = Number(toStringValue(value));
  return Number.isNaN(parsed) ? 0 : parsed;
}

function toArray(value: unknown): unknown[] {
  if (typeof value === 'string') return value.split('');
  return isNullish(value) ? [] : [value];
}

const converters: Record<Target, (value: unknown) => unknown> = {
  array: toArray,
  boolean: (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value)),
  function: (value) => (): unknown => value,
  null: () => null,
  number: toNumber,
  object: (value) => Object(value) as unknown,
  string: toStringValue,
  undefined: () => undefined,
};

/** Converts a value to the named type. A value that has that type already is returned as it is. */
export function to<Alias extends TypeAlias<Target>>(value: unknown, alias: Alias): Cast<Alias> {
  const target = resolveAlias(alias);
  if (type(value) === target) return value as Cast<Alias>;
  if (!(target in converters)) throw new TypeError(`Bad cast: nothing converts to a ${target}.`);
  return converters[target as Target](value) as Cast<Alias>;
}
