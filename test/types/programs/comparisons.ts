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

const Stay = assert.spec({
  nights: assert.spec.greaterThan(0),
  from: assert.spec.inRange(new Date(0), new Date()),
});
declare const stay: Infer<typeof Stay>;
typeOf(stay).is<{ nights: number; from: Date }>();
