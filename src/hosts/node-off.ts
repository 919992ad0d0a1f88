// Node's members as they are with assertions off: the same shape, and nothing checked.
import { isFunction, type Members } from '../language/realm';
import { asyncNoop, noop } from '../modes/off';
import { workOf } from './call-tracker';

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

function standInFor(name: string, member: unknown): unknown {
  if (name === 'CallTracker') return IdleCallTracker;
  if (name === 'Assert') return (IdleAssert ??= idleSubclassOf(member as new () => object));
  if (name === 'rejects' || name === 'doesNotReject') return asyncNoop;
  // A class or a constant that a later Node adds is no assertion.
  return isFunction(member) && !/^[A-Z]/.test(name) ? noop : member;
}

let IdleAssert: unknown;

function idleSubclassOf(NodeAssert: new () => object): unknown {
  class Assert extends NodeAssert {}
  const methods = NodeAssert.prototype as Members;
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (name === 'constructor') continue;
    (Assert.prototype as Members)[name] = standInFor(name, methods[name]);
  }
  return Assert;
}

export const switchedOff = (members: Members): Members =>
  Object.fromEntries(
    Object.entries(members).map(([name, member]) => [name, standInFor(name, member)]),
  );
