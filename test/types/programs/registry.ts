import assert, { type Assertions } from 'assert-prime';
import strict from 'assert-prime/strict';

class Money {
  cents = 0;
}

declare module 'assert-prime' {
  interface Registry {
    money: Money;
    sku: string;
    must: Money;
    observe: Money;
    closeTo: Money;
    invariant: Money;
    lessThan: Money;
    hex: Money;
    extend: Money;
    // A program's type replaces the built-in type of the same name.
    email: { address: string };
  }
}

assert.register(null, {
  money: { check: (v) => v instanceof Money, operator: 'instanceof', actual: assert.getClassname },
});
assert.registerOptionalAssertion(null, 'sku', { check: (v) => v.length === 8 });

function everyForm(
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
  g: unknown,
) {
  assert.money(a);
  typeOf(a).is<Money>();
  assert.strict.optionalMoney(b);
  typeOf(b).is<Money | null | undefined>();
  strict.arrayOfMoney(c);
  typeOf(c).is<Money[]>();
  assert.always.optionalArrayOfMoney(d);
  typeOf(d).is<Money[] | null | undefined>();
  if (assert.is.money(e)) typeOf(e).is<Money>();
  strict.shape(f, { lines: 'money[]' });
  typeOf(f.lines).is<Money[]>();
  assert.email(g);
  typeOf(g).is<{ address: string }>();
}

function takenNames(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) {
  assert.must(a);
  assert.observe(b);
  strict.closeTo(c);
  assert.hex(d);
  typeOf([a, b, c, d]).is<Money[]>();
  typeOf(a).is<Money>();
  assert.not.closeTo(e, 'label');
  if (assert.is.closeTo(e)) typeOf(e).is<Money>();
}

function takenLater(a: unknown, b: unknown, c: unknown, d: unknown) {
  assert.extend(a);
  typeOf(a).is<Money>();
  assert.invariant(b);
  typeOf(b).is<Money>();
  strict.lessThan(c);
  typeOf(c).is<Money>();
  if (assert.is.lessThan(d)) typeOf(d).is<Money>();
}

assert.define('sku', 'string', { replace: true });
assert.register(null, { sku: { check: Boolean } }, { replace: true });

function negations(price: Money | null, code: string) {
  if (!assert.is.sku(code)) typeOf(code).is<string>();
  assert.not.money(price);
  typeOf(price).is<null>();
}

const mine: Assertions<{ price: Money }> = assert.register(
  {},
  { price: { check: (v) => v instanceof Money } },
);
const plain: Assertions<{ price: Money }> = assert.register(
  {},
  { price: { check: (v) => v.cents > 0 } },
);

const returned = assert.register({}, { count: { check: () => assert.spec('uint') } });
declare function assertedBy<T>(assertion: (value: unknown) => asserts value is T): T;
typeOf(assertedBy(returned.count)).is<number>();

function ownTarget(a: unknown, b: unknown) {
  mine.price(a);
  typeOf(a).is<Money>();
  plain.arrayOfPrice(b);
  typeOf(b).is<Money[]>();
  // @ts-expect-error
  assert.price(a);
}

// @ts-expect-error
assert.register(null, { broken: {} });
// @ts-expect-error
assert.register('target', {});
