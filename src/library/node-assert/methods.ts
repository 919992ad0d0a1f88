// Lists our implementations of Node's assertions by name.
import * as comparisons from './comparisons';
import * as exceptions from './exceptions';
import type { Method } from './fail';

export * from './comparisons';
export * from './exceptions';

export const methods: Record<string, Method> = {
  ok: comparisons.ok,
  fail: comparisons.fail,
  equal: comparisons.equal,
  notEqual: comparisons.notEqual,
  strictEqual: comparisons.strictEqual,
  notStrictEqual: comparisons.notStrictEqual,
  deepEqual: comparisons.deepEqual,
  notDeepEqual: comparisons.notDeepEqual,
  deepStrictEqual: comparisons.deepStrictEqual,
  notDeepStrictEqual: comparisons.notDeepStrictEqual,
  partialDeepStrictEqual: comparisons.partialDeepStrictEqual,
  match: comparisons.match,
  doesNotMatch: comparisons.doesNotMatch,
  ifError: comparisons.ifError,
  throws: exceptions.throws,
  doesNotThrow: exceptions.doesNotThrow,
  rejects: exceptions.rejects,
  doesNotReject: exceptions.doesNotReject,
};
