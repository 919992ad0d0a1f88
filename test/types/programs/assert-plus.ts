// The tests compile this twice: with @types/assert-plus, and with the import changed to this package.
import assert = require('assert-plus');
import * as all from 'assert-plus';
import { optionalString, object } from 'assert-plus';

interface Options {
  name: string;
  retries?: number;
  hooks?: ((n: number) => void)[];
}

function typed(options: Options, list: Options[], maybe: Options | undefined) {
  assert.object(options, 'options');
  assert.object<Options>(options, 'options');
  assert.arrayOfObject<Options>(list);
  assert.optionalObject<Options>(maybe);
  assert.optionalArrayOfObject<Options>(list);
  all.string(options.name, 'options.name');
  all.optionalNumber(options.retries);
  assert.optionalArrayOfFunc(options.hooks);
  options.hooks?.[0]?.(options.retries ?? 0);
  const kept: [Options, Options[], Options | undefined] = [options, list, maybe];
}

function anyValues(options: any, name: any, rows: any, callback: any, chosen: any) {
  object(options);
  options.deep.member();
  optionalString(name);
  const text: string | undefined = name;
  assert.array(rows);
  rows[0].field;
  assert.func(callback);
  callback(1, 2).result;
  assert.object<Options>(chosen);
  const name2: string = chosen.name;
}

function generic<T extends object>(value: T, values: T[]): T[] {
  assert.object(value);
  assert.arrayOfObject(values);
  assert.array(values);
  return [value, ...values];
}

function nodeMembers(value: any) {
  assert.ok(value, 'message');
  assert.equal(value, 1);
  assert.notEqual(value, 1);
  assert.deepEqual<number[]>(value, [1]);
  assert.notDeepEqual(value, [1]);
  assert.strictEqual<number>(value, 1);
  assert.notStrictEqual(value, 1);
  assert.throws(value, 'anything', 'message');
  assert.doesNotThrow(value, {}, 'message');
  assert.fail(1, 2, 'message', '>');
}

function nodeErrors(error: Error | null) {
  assert.ifError(error);
}
