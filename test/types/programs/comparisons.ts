import assert, { greaterThan, type Infer } from 'assert-prime';
import core from 'assert-prime/core';

function narrowed(a: unknown, b: unknown, c: unknown, d: string | number, size: bigint) {
  assert.lessThan(a, 3, 'a');
  typeOf(a).is<number>();
  core.greaterThanOrEqual(b, size);
  typeOf(b).is<bigint>();
  greaterThan(c, new Date());
  typeOf(c).is<Date>();
  assert.strict.lessThanOrEqual(d, 1);
  typeOf(d).is<number>();
  // @ts-expect-error
  assert.lessThan(a, '3');
}

function ranges(a: unknown, b: unknown, c: unknown, d: unknown, size: bigint, lax: any) {
  assert.inRange(a, 0, 9);
  typeOf(a).is<number>();
  assert.inRange(b, size, size);
  typeOf(b).is<bigint>();
  assert.inRange(c, new Date(0), new Date());
  typeOf(c).is<Date>();
  assert.inRange(d, lax, lax);
  typeOf(d).is<number>();
  // @ts-expect-error
  assert.inRange(a, 0, size);
}

function guards(count: number, when: Date) {
  if (!assert.is.lessThan(count, 3)) typeOf(count).is<number>();
  if (!assert.is.inRange(when, when, when)) typeOf(when).is<Date>();
  assert.not.greaterThan(count, 3, 'count');
  assert.observe(() => {}).lessThan(when, when);
}

function wrongKinds(size: bigint, when: Date, text: string) {
  // @ts-expect-error
  assert.not.greaterThan(size, 100);
  // @ts-expect-error
  assert.is.lessThan(when, Date.now());
  // @ts-expect-error
  assert.is.not.lessThan(text, 3);
  // @ts-expect-error
  assert.greaterThan(size, 0);
}

enum Level {
  Low,
  High,
}

function rightKinds<T extends number, U>(
  a: T,
  b: U,
  c: number | undefined,
  d: any,
  e: Level,
  f: NonNullable<unknown>,
) {
  assert.lessThan(a, a);
  assert.not.lessThan(a, 3);
  assert.lessThan(b, BigInt(3));
  const size: bigint = b;
  assert.lessThan(c, 3);
  typeOf(c).is<number>();
  assert.lessThan(d, new Date());
  assert.lessThan(c, d);
  assert.lessThan(e, Level.High);
  assert.lessThan(e, 7);
  assert.lessThan(f, 7);
  assert.lessThan(1, 2);
  if (assert.is.lessThan(a, 3)) a.toFixed();
}

const Stay = assert.spec({
  nights: assert.spec.greaterThan(0),
  from: assert.spec.inRange(new Date(0), new Date()),
});
declare const stay: Infer<typeof Stay>;
typeOf(stay).is<{ nights: number; from: Date }>();
