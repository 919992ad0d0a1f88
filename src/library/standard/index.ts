// `node:assert`, for the runtimes that have none.
import type { Caller, ErrorClass } from '../failure/error';
import { framesAt } from '../failure/stack';
import { bare } from '../language/properties';
import type { Members } from '../language/realm';
import { isAsyncMember } from '../modes/observe';
import { coded, requireValue } from './arguments';
import { methods } from './methods';
import type { Method } from './refute';
import { callOf, type Options } from './refute';

/** What the strict flavour, and a strict `Assert`, have in place of the loose comparisons. */
const strictOf = (members: Members): Members => ({
  equal: members.strictEqual,
  notEqual: members.notStrictEqual,
  deepEqual: members.deepStrictEqual,
  notDeepEqual: members.notDeepStrictEqual,
});

export function createAssert(AssertionError: ErrorClass): Caller & Members {
  const optionsOf = new WeakMap<object, Options>();

  function toMember([name, method]: [string, Method]): [string, Caller] {
    function member(this: object, ...args: unknown[]): unknown {
      // By the time that a promise has settled, the caller has left the stack.
      const frames = isAsyncMember(name) ? framesAt(member) : undefined;
      // No tail call: JavaScriptCore would drop this frame, at which the stack is cut.
      const result = method(callOf(AssertionError, member, optionsOf.get(this), frames), args);
      return result;
    }
    return [name, Object.defineProperty(member, 'name', bare({ value: name }))];
  }
  const members = Object.fromEntries(Object.entries(methods).map(toMember));

  function Assert(this: Members, options?: Options & { strict?: boolean }): void {
    if (!new.target)
      throw coded(
        new TypeError('Assert must be called with "new".'),
        'ERR_CONSTRUCT_CALL_REQUIRED',
      );
    const { diff, skipPrototype, strict = true } = options ?? {};
    const isDiff = diff === undefined || diff === 'simple' || diff === 'full';
    requireValue(isDiff, "The option \"diff\" must be 'simple' or 'full'", diff);
    optionsOf.set(this, { diff, skipPrototype });
    Object.assign(this, { AssertionError }, strict && strictOf(this));
  }
  Object.assign(Assert.prototype as object, members);

  const flavourOf = (overrides: Members): Caller & Members =>
    Object.assign(
      (members.ok as Caller).bind(undefined),
      { AssertionError, Assert },
      members,
      overrides,
    );
  return flavourOf({ strict: flavourOf(strictOf(members)) });
}
