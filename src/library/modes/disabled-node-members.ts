// Node's members as they are with assertions off: the same shape, and nothing checked.
import type { Members } from '../language/realm';
import { mapAssertions } from './map-assertions';
import { isAsyncMember } from './observe';
import { asyncNoop, noop, workOf } from './no-ops';

class IdleCallTracker {
  calls(fn?: Parameters<typeof workOf>[0]): unknown {
    return workOf(fn);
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

export const standInFor = (name: string): unknown => (isAsyncMember(name) ? asyncNoop : noop);

const idleAsserts = new WeakMap<object, unknown>();

export function switchedOff(members: Members): Members {
  const idle: Members = { ...mapAssertions(members, standInFor), CallTracker: IdleCallTracker };
  const Assert = members.Assert as object | undefined;
  // Each flavour shows the same class, as Node's do.
  if (Assert) idleAsserts.set(Assert, (idle.Assert = idleAsserts.get(Assert) ?? idle.Assert));
  return idle;
}
