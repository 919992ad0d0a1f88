// Node's classes as they are with assertions off: the same shape, and nothing checked.
import type { Members } from '../catalogue/realm';
import { switchedOff } from '../registry/off';
import { workOf } from './call-tracker';

export class IdleCallTracker {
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

export function idleAssertClass(NodeAssert: new () => object): unknown {
  class Assert extends NodeAssert {}
  const methods = NodeAssert.prototype as Members;
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (name !== 'constructor')
      (Assert.prototype as Members)[name] = switchedOff(name, methods[name]);
  }
  return Assert;
}
