import assert, { arrayOfString, is, not, ok, strict, strictEqual, string } from 'assert-prime';
import { Assert, AssertionError, CallTracker, EnhancedAssertionError, shape } from 'assert-prime';
import type { Infer, Label } from 'assert-prime';
import detailed, { equal, number as detailedNumber } from 'assert-prime/strict';
import * as all from 'assert-prime';
import required = require('assert-prime');
import requiredStrict = require('assert-prime/strict');

function byDefault(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown, f?: string) {
  assert.string(a);
  assert.strict.string(b);
  assert.always.string(c);
  assert.strict.always.strict.string(d);
  detailed.string(e);
  assert(f);
  typeOf([a, b, c, d, e, f] as const).is<
    readonly [string, string, string, string, string, string]
  >();
}

function byName(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown, f: string | null) {
  string(a);
  strict.string(b);
  arrayOfString(c);
  detailedNumber(d);
  shape(e, 'bool');
  not.null(f);
  typeOf([a, b, c, d, e, f] as const).is<
    readonly [string, string, string[], number, boolean, string]
  >();
  typeOf([a, 1].filter(is.string)).is<string[]>();
}

function byRequireAndNamespace(a: unknown, b: unknown, c: unknown, d?: number) {
  required.string(a);
  requiredStrict.string(b);
  all.string(c);
  required(d);
  typeOf([a, b, c, d] as const).is<readonly [string, string, string, number]>();
}

async function nodeMembers(a: unknown, b: unknown, c: string | undefined, d: unknown, e: unknown) {
  strictEqual(a, 'a' as string);
  equal(b, 1 as number);
  ok(c);
  assert.deepStrictEqual(d, { id: 1 });
  typeOf([a, b, c, d] as const).is<readonly [string, number, string, { id: number }]>();
  assert.equal(e, 1);
  typeOf(e).is<unknown>();
  assert.match('a', /a/);
  await assert.rejects(async () => {}, TypeError);
  typeOf(new CallTracker().calls((n: number) => n)).is<(n: number) => number>();
  const tracker: assert.CallTracker = new assert.CallTracker();
  // @ts-expect-error
  assert.match(1, /a/);
}

function failures(error: unknown, label: Label): string {
  if (error instanceof EnhancedAssertionError) return error.path + error.received + error.operator;
  const plain: AssertionError = new assert.AssertionError({ message: 'a' });
  const named: assert.strict.AssertionError = new AssertionError({ message: 'a' });
  typeOf(new AssertionError({}).operator).is<string>();
  assert.string(error, label);
  assert.string(error, new RangeError());
  assert.string(error, (actual, expected, value) => actual + expected + String(value));
  // @ts-expect-error
  assert.string(error, {});
  // @ts-expect-error
  assert.strnig(error);
  assert.fail('ends the function');
}

typeOf(Assert).is<typeof assert.Assert>();
typeOf(assert.enabled).is<boolean>();
typeOf(null! as Infer<'string'>).is<string>();
typeOf(null! as assert.Infer<'string'>).is<string>();
const copy: typeof assert = assert._setExports(true);
