// Decides what each member becomes when assertions are disabled, by NODE_NDEBUG or `_setExports`.
// Every assertion passes through this file when it is created, so a call never tests a flag.
// introspection.ts tells the build tools what to strip by looking at the results.
import type { AnyRecord } from '../language/values';
import { isAsyncMember, mapAssertions } from './map-assertions';
import { ignoreRejection, noop, trackedFunction } from './no-ops';

interface Switch {
  readonly enabled: boolean;
}

const returnArgument = (value: unknown): unknown => value;

function resolveAtOnce(subject: unknown): Promise<void> {
  ignoreRejection(subject);
  return Promise.resolve();
}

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

/** A disabled member returns the same kind of value, so that a program does not crash only in production. */
function getDisabledMember(name: string): unknown {
  if (isAsyncMember(name)) return resolveAtOnce;
  return name === 'must' || name === 'defend' ? returnArgument : noop;
}

export const applyOffSwitch = ({ enabled }: Switch, name: string, assertion: unknown): unknown =>
  enabled ? assertion : getDisabledMember(name);

/** The form of a type does nothing whatever its name, as a program may call its own type `must`. */
export const applyOffSwitchToForm = ({ enabled }: Switch, assertion: unknown): unknown =>
  enabled ? assertion : noop;

/** `assert.Assert` and `assert.strict.Assert` must be the same class, as they are in Node. */
const disabledAssertClasses = new WeakMap<object, unknown>();

export function applyOffSwitchToAll<Name extends string>(
  { enabled }: Switch,
  assertions: Record<Name, unknown> & AnyRecord,
): Record<Name, unknown> {
  if (enabled) return assertions;
  const disabled = mapAssertions(assertions, getDisabledMember);
  if (assertions.CallTracker) disabled.CallTracker = DisabledCallTracker;
  const Assert = assertions.Assert as object | undefined;
  if (Assert) {
    disabled.Assert = disabledAssertClasses.get(Assert) ?? disabled.Assert;
    disabledAssertClasses.set(Assert, disabled.Assert);
  }
  return disabled as Record<Name, unknown>;
}
