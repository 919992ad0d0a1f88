const { expect } = require('chai');
const base = require('assert-prime/strict');
const { expectFailure } = require('../support/outcome');

describe('error.expectedAtPath', () => {
  const Money = base.spec({ cents: 'uint' });
  const assert = base.extend({ money: Money, price: { check: () => Money } });
  const cases = [
    [() => assert.money({}, 'p'), 'p.cents', 'uint'],
    [() => assert.price({}, 'p'), 'p.cents', 'uint'],
    [() => assert.money(1, 'p'), 'p', 'money'],
    [() => assert.optionalArrayOfMoney([{ cents: -1 }], 'p'), 'p[0].cents', 'uint'],
    [() => assert.arrayOfMoney([1], 'p'), 'p[0]', 'money'],
    [() => assert.arrayOfMoney(1, 'p'), 'p', '[money]'],
    [() => assert.arrayOfString(['a', 1], 'p'), 'p[1]', 'string'],
    [() => assert.not.money({ cents: 1 }, 'p'), 'p', 'not money'],
    [() => assert.shape({ a: [1] }, { a: 'string[]' }, 'p'), 'p.a[0]', 'string'],
    [() => assert.inRange(3, 1, 2, 'p'), 'p', 'number from 1 to 2'],
    [() => assert.must(null, 'p'), 'p', 'not nullish'],
    [() => assert.defend(() => {}, ['money'])({}), 'arguments[0].cents', 'uint'],
  ];

  it('is what the value at error.path had to be', () => {
    for (const [action, path, expectedAtPath] of cases) {
      expect(expectFailure(action), String(action)).to.include({ path, expectedAtPath });
    }
  });

  it('leaves the message and the other fields as they are', () => {
    expect(expectFailure(() => assert.money({}, 'price'))).to.include({
      message: 'price (money) is required; received undefined at price.cents',
      expected: 'money',
    });
  });
});
