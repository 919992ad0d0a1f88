// Node's members when assertions are disabled. They have the same shape, but check nothing.
import type { AnyRecord } from '../language/values';
import { mapAssertions } from './map-assertions';
import { isAsyncMember } from './async-members';
import { asyncNoop, noop, trackedFunction } from './no-ops';

class DisabledCallTracker {
  calls(fn?: Parameters<typeof trackedFunction>[0]): unknown {
    return trackedFunction(fn);
  }

  getCalls(): unknown[] {
    return [];
  }

  report(): unknown[] {
    return [];
  }

  reset(): void {}

  verify(): void {}
}

export const noopFor = (name: string): unknown => (isAsyncMember(name) ? asyncNoop : noop);

const disabledAssertClasses = new WeakMap<object, unknown>();

export function disableMembers(members: AnyRecord): AnyRecord {
  const disabled: AnyRecord = {
    ...mapAssertions(members, noopFor),
    CallTracker: DisabledCallTracker,
  };
  const Assert = members.Assert as object | undefined;
  // `assert.Assert` and `assert.strict.Assert` are the same class, as they are in Node.
  if (Assert)
    disabledAssertClasses.set(
      Assert,
      (disabled.Assert = disabledAssertClasses.get(Assert) ?? disabled.Assert),
    );
  return disabled;
}
