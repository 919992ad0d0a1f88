import { assert } from '../assert.js';

export function describeEvent(event: unknown): string {
  assert.event(event, 'event');
  // `event` is a tagged union, so its `type` tells TypeScript which other fields it has.
  return event.type === 'paid' ? `paid ${event.amount.cents} cents` : `cancelled by ${event.by}`;
}
