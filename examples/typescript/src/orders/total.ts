import { assert } from '../assert.js';

export function sumCents(orders: unknown): number {
  assert.arrayOfOrder(orders, 'orders');
  // TypeScript has inferred the type of an order from its entry in assert.ts.
  return orders.reduce((sum, order) => sum + order.total.cents, 0);
}
