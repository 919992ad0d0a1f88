// Makes a host from a `node:assert` module, which is the runtime's or our own implementation.
import type { AssertHost } from '../api/host';
import type { Caller, ErrorClass } from '../failure/error';
import type { AnyRecord } from '../language/values';
import { createCallTracker } from '../node-assert/call-tracker';

/** `getFallbacks` gives the members to use where this version of `node:assert` has none. */
export function hostFromNodeAssert(
  assert: unknown,
  getFallbacks: (strict: boolean) => AnyRecord,
): AssertHost {
  const getModule = (strict: boolean): Caller & AnyRecord =>
    (strict ? (assert as AnyRecord).strict : assert) as Caller & AnyRecord;
  let CallTracker: unknown;

  return {
    hasLooseMode: true,

    // Node would quote a wrapper's call in the message, and start the stack there. A bound function
    // has no stack frame of its own.
    createAssertFunction: (strict) => getModule(strict).bind(undefined),

    getMembers(strict: boolean): AnyRecord {
      const members: AnyRecord = { ...getModule(strict) };
      for (const [name, member] of Object.entries(getFallbacks(strict))) {
        members[name] ??= member;
      }
      members.CallTracker ??= CallTracker ??= createCallTracker(
        members.AssertionError as ErrorClass,
      );
      delete members.strict;
      return members;
    },
  };
}
