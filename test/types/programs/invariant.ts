import assert, { invariant } from 'assert-prime';
import { invariant as fromCore } from 'assert-prime/core';

function narrowed(a: string | null, b: string | null, c: unknown) {
  invariant(a, 'There is no name.');
  typeOf(a).is<string>();
  fromCore(b !== null, () => new RangeError('There is no name.'));
  typeOf(b).is<string>();
  assert.strict.invariant(typeof c === 'number', new Error());
  typeOf(c).is<number>();
  // @ts-expect-error
  invariant(a, 404);
}
