// Compiled with neither @types/node nor the DOM's declarations.
import assert, {
  AssertionError,
  EnhancedAssertionError,
  strict,
  type Infer,
} from 'assert-prime/core';
import { to } from 'assert-prime/cast';

declare module 'assert-prime/core' {
  interface Registry {
    point: { x: number };
  }
}

const own = assert.extend({ place: { at: 'string' } });
// @ts-expect-error A type registered on the shared module does not reach an extended module.
own.is.point;
// @ts-expect-error
assert.extend({ place: { at: 'uiid' } });

function narrows(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown, f?: number) {
  strict.string(a);
  assert.buffer(b);
  assert.readable(c);
  assert.shape(d, { at: 'point[]' });
  assert.url(e);
  assert(f);
  typeOf([a, b, f] as const).is<readonly [string, Uint8Array, number]>();
  c.read();
  typeOf(new EnhancedAssertionError().path).is<string>();
  typeOf(new EnhancedAssertionError().expectedAtPath).is<string>();
  typeOf(d.at).is<{ x: number }[]>();
  typeOf(e).is<object>();
  typeOf(new AssertionError().code).is<'ERR_ASSERTION'>();
  typeOf(to(a, 'n')).is<Infer<'number'>>();
  // @ts-expect-error
  assert.deepEqual(a, b);
  // @ts-expect-error This test proves nothing if @types/node has been loaded.
  process;
}
