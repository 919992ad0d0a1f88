// Assembles our implementation of `node:assert`, for runtimes that have none, such as browsers.
//
// Like Node's, it must keep working after a program has replaced the array iterator. That is why
// the code in this folder writes `{ 0: first }` and index loops in place of `[first]` and
// `for...of`.
import type { Caller, ErrorClass } from '../failure/error';
import { withName } from '../language/properties';
import type { AnyRecord } from '../language/values';
import { withCode, requireValue } from './arguments';
import { instanceOptions, type MemberFactory } from './member';
import { methods } from './methods';
import type { Method, Options } from './fail';

/** The members that replace the loose comparisons in `assert.strict` and in a strict `Assert`. */
export const strictComparisons = (members: AnyRecord): AnyRecord => ({
  equal: members.strictEqual,
  notEqual: members.notStrictEqual,
  deepEqual: members.deepStrictEqual,
  notDeepEqual: members.notDeepStrictEqual,
});

export function createNodeAssert(
  AssertionError: ErrorClass,
  toMember: MemberFactory,
): Caller & AnyRecord {
  const members: AnyRecord = {};
  for (const name of Object.keys(methods)) members[name] = toMember(name, methods[name] as Method);

  function Assert(this: AnyRecord, options?: Options & { strict?: boolean }): void {
    if (!new.target)
      throw withCode(
        new TypeError('Assert must be called with "new".'),
        'ERR_CONSTRUCT_CALL_REQUIRED',
      );
    const { diff, skipPrototype, strict = true } = options ?? {};
    const isValidDiff = diff === undefined || diff === 'simple' || diff === 'full';
    requireValue(isValidDiff, "The option \"diff\" must be 'simple' or 'full'", diff);
    instanceOptions.set(this, { diff, skipPrototype });
    Object.assign(this, { AssertionError }, strict && strictComparisons(this));
  }
  withName(Assert, 'Assert');
  Object.assign(Assert.prototype as object, members);

  const createVariant = (overrides: AnyRecord): Caller & AnyRecord =>
    Object.assign(
      (members.ok as Caller).bind(undefined),
      { AssertionError, Assert },
      members,
      overrides,
    );
  return createVariant({ strict: createVariant(strictComparisons(members)) });
}
