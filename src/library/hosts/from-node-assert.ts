// What every host has that stands on a `node:assert`, be it the runtime's or our own.
import type { Host, Wrap } from '../api/host';
import type { Caller, ErrorClass } from '../failure/error';
import type { Members } from '../language/realm';
import { mapAssertions } from '../modes/map-assertions';
import { switchedOff } from '../modes/disabled-node-members';
import { createCallTracker } from '../node-assert/call-tracker';

/** `lacking` gives a flavour the members that this `assert` may be without. */
export function overAssert(
  assert: unknown,
  lacking: (strict: boolean) => Members,
): Omit<Host, 'entries'> {
  const flavourOf = (strict: boolean): Caller & Members =>
    (strict ? (assert as Members).strict : assert) as Caller & Members;
  const AssertionError = flavourOf(false).AssertionError as ErrorClass;
  const CallTracker = createCallTracker(AssertionError);

  return {
    hasLooseFlavour: true,

    // A wrapper would be quoted in the message and head the stack. A bound copy has no frame.
    callable: (strict) => flavourOf(strict).bind(undefined),

    members(strict: boolean, enabled: boolean, wrap?: Wrap): Members {
      const members: Members = { ...flavourOf(strict) };
      for (const [name, member] of Object.entries({ ...lacking(strict), CallTracker }))
        members[name] ??= member;
      delete members.strict;
      if (wrap) return mapAssertions(members, wrap);
      return enabled ? members : switchedOff(members);
    },
  };
}
