// An assertion must keep what the compiler already knew about a value. generated.js creates similar
// tests for every built-in type.
import assert, { spec, type Infer, type SpecInput } from 'assert-prime/strict';

function first<T>(rows: T[], frozen: readonly T[], maybe: T[] | undefined): T[] {
  assert.nonEmptyArray(rows);
  assert.nonEmptyArray(frozen);
  assert.optionalNonEmptyArray(maybe);
  // @ts-expect-error
  frozen.push(rows[0]);
  return [rows[0], frozen[0], ...(maybe ? [maybe[0]] : [])];
}

function constrained<L extends readonly string[], M extends ReadonlyMap<string, number>>(
  list: L,
  map: M,
): [L, string] {
  assert.nonEmptyArray(list);
  assert.map(map);
  // @ts-expect-error
  map.set('a', 1);
  // @ts-expect-error
  list.push('a');
  return [list, list[0]];
}

function present<T>(a: T | undefined, b: T | null, c: T | undefined, rows: (T | null)[]): T[] {
  assert.not.nullish(a);
  assert.not.null(b);
  if (assert.is.not.undefined(c)) return [c];
  return [a, b, ...rows.filter(assert.is.not.nullish)];
}

function readOnly(
  a: readonly string[],
  b: readonly unknown[],
  c: readonly string[],
  d: readonly string[],
  e: ReadonlyMap<string, number> | string,
) {
  assert.nonEmptyArray(a);
  assert.arrayOfString(b);
  assert.shape(c, 'string[]');
  assert.instanceOf(d, Array);
  typeOf(a).is<readonly [string, ...string[]]>();
  typeOf(b).is<readonly string[]>();
  typeOf(c).is<readonly string[]>();
  typeOf(d).is<readonly string[]>();
  if (assert.is.map(e)) typeOf(e).is<ReadonlyMap<string, number>>();
  else typeOf(e).is<string>();
}

function elements(items: Iterable<string>, later: Promise<number> | number) {
  assert.array(items);
  typeOf(items).is<string[]>();
  assert.promise(later);
  typeOf(later).is<Promise<number>>();
}

function reassigns(n: number, either: string | number, ports: number[]) {
  if (!assert.is.integer(n) || !assert.is.email(either) || !assert.is.arrayOfPort(ports))
    throw new Error();
  let [i, text, list] = [n, either, ports];
  i = i + 1;
  text = text.trim();
  list = [];
}

function refused(pair: [number, number], options = { port: 1 }) {
  if (!assert.is.arrayOfPort(pair)) pair[0].toFixed();
  if (!assert.is.shape(options, { port: 'port' })) options.port.toFixed();
}

function choices(
  a: unknown,
  b: unknown,
  c: unknown,
  loose: SpecInput,
  sizes: Record<number, string>,
) {
  assert.oneOf(a, { 10: 10, 20: 20 } as const);
  typeOf(a).is<10 | 20>();
  assert.oneOf(b, sizes);
  typeOf(b).is<string>();
  assert.shape(c, loose);
  typeOf(c).is<unknown>();
  typeOf(null! as Infer<typeof anything>).is<unknown>();
  const anything = spec(loose);
  assert.partialDeepStrictEqual(a, b);
}

const wrapped = <const S extends SpecInput>(inner: S) => spec({ inner: spec.optional(inner) });
typeOf(null! as Infer<typeof Wrapped>).is<{ inner?: 0 | 1 | null | undefined }>();
const Wrapped = wrapped('bit');

const keyOf = <V extends object>(value: V) => (assert.is.object(value) ? value.key : undefined);

function staysAny(a: any, b: any, c: any, list: string[] | undefined) {
  assert.optionalString(a);
  assert.optionalEmail(b);
  assert.optionalDate(c);
  [a.anything, b.anything, c.anything];
  assert.optionalArrayOfString<string>(list);
  assert.arrayOfString<string>(list ?? []);
}
