const assert = require('assert-prime/strict');

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

assert.register(null, { money: { check: (value) => value instanceof Money } });

function calculateTotal(order) {
  assert.object(order, 'order');
  assert.uuid(order.id, 'order.id');
  assert.optionalEmail(order.contact, 'order.contact');
  assert.arrayOfMoney(order.prices, 'order.prices');
  return order.prices.reduce((sum, price) => sum + price.cents, 0);
}

const id = '123e4567-e89b-12d3-a456-426614174000';
console.log(`Assertions are ${assert.enabled ? 'on' : 'off'}.`);

for (const prices of [
  [new Money(1250), new Money(499)],
  [new Money(1250), 4.99],
]) {
  try {
    console.log(`  total: ${calculateTotal({ id, prices })}`);
  } catch (error) {
    console.log(`  refused: ${error.message}`);
  }
}
