// What every host has that stands on a `node:assert`, be it the runtime's or our own.
import type { Host, Wrap } from '../api/host';
import type { Caller, ErrorClass } from '../failure/error';
import type { AnyRecord } from '../language/realm';
import { mapAssertions } from '../modes/map-assertions';
import { disableMembers } from '../modes/disabled-node-members';
import { createCallTracker } from '../node-assert/call-tracker';

/** `lacking` gives a flavour the members that this `assert` may be without. */
export function hostFromNodeAssert(
  assert: unknown,
  lacking: (strict: boolean) => AnyRecord,
): Omit<Host, 'builtInTypes'> {
  const flavourOf = (strict: boolean): Caller & AnyRecord =>
    (strict ? (assert as AnyRecord).strict : assert) as Caller & AnyRecord;
  const AssertionError = flavourOf(false).AssertionError as ErrorClass;
  const CallTracker = createCallTracker(AssertionError);

  return {
    hasLooseMode: true,

    // A wrapper would be quoted in the message and head the stack. A bound copy has no frame.
    createAssertFunction: (strict) => flavourOf(strict).bind(undefined),

    createMembers(strict: boolean, enabled: boolean, wrap?: Wrap): AnyRecord {
      const members: AnyRecord = { ...flavourOf(strict) };
      for (const [name, member] of Object.entries({ ...lacking(strict), CallTracker }))
        members[name] ??= member;
      delete members.strict;
      if (wrap) return mapAssertions(members, wrap);
      return enabled ? members : disableMembers(members);
    },
  };
}
