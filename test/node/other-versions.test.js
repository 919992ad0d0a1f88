// Loads the package with a fake `node:assert`, to imitate other versions of Node.
const Module = require('node:module');
const nodeAssert = require('node:assert');
const { expect } = require('chai');
const fc = require('fast-check');
const { seeded, thrownBy } = require('../support/outcome');

function loadWithNodeMembers(members) {
  const fake = Object.assign(nodeAssert.bind(), nodeAssert, members);
  fake.strict = fake;
  const path = require.resolve('assert-prime');
  const [load, cached] = [Module._load, require.cache[path]];
  Module._load = (name, ...rest) => (name === 'node:assert' ? fake : load(name, ...rest));
  delete require.cache[path];
  try {
    return require(path);
  } finally {
    Module._load = load;
    if (cached) require.cache[path] = cached;
    else delete require.cache[path];
  }
}

describe('our own CallTracker', () => {
  const { CallTracker } = loadWithNodeMembers({ CallTracker: undefined });

  function add(a, b) {
    return [this, a, b];
  }

  function runSteps(Tracker, steps) {
    const tracker = new Tracker();
    const tracked = [];
    const actions = {
      calls(args) {
        const fn = tracker.calls(...args);
        return tracked.push(fn) && (typeof args[0] === 'function' ? [fn.name, fn.length] : 0);
      },
      call: (_, fn) => fn?.call('self', 1, 2),
      getCalls(_, fn) {
        const calls = tracker.getCalls(fn);
        return [
          calls,
          [calls, ...calls, ...calls.map((call) => call.arguments)].every(Object.isFrozen),
        ];
      },
      reset: (_, fn) => tracker.reset(fn),
      report: () =>
        tracker.report().map((entry) => ({ ...entry, stack: entry.stack instanceof Error })),
      verify: () => tracker.verify(),
    };
    return steps.map(([action, args, index]) => {
      try {
        return actions[action](args, tracked[index]);
      } catch (error) {
        const message =
          error.code === 'ERR_INVALID_ARG_TYPE' ? error.message.split('.')[0] : error.message;
        return [error.name, error.code, message, Object.keys(error).sort()];
      }
    });
  }

  it("behaves like Node's on any sequence of calls", () => {
    expect(CallTracker).not.to.equal(nodeAssert.CallTracker);
    const step = fc.tuple(
      fc.constantFrom('calls', 'calls', 'call', 'call', 'getCalls', 'reset', 'report', 'verify'),
      fc.constantFrom(
        [],
        [2],
        [add],
        [add, 2],
        [() => 1],
        [undefined, 2],
        [add, 0],
        [1.5],
        [add, '1'],
        [2 ** 32],
      ),
      fc.nat(2),
    );
    const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      expect(runSteps(CallTracker, steps)).to.eql(runSteps(nodeAssert.CallTracker, steps));
    });
    fc.assert(property, seeded(300));
  });

  it('does not use a proxy trap from a polluted Object.prototype', () => {
    const tracker = new CallTracker();
    Object.prototype.get = () => 'trapped';
    let name;
    try {
      name = tracker.calls(add).name;
    } finally {
      delete Object.prototype.get;
    }
    expect(name).to.equal('add');
  });

  it('refuses to track while the process exits', () => {
    process._exiting = true;
    const [ours, theirs] = [CallTracker, nodeAssert.CallTracker].map((Tracker) =>
      thrownBy(() => new Tracker().calls()),
    );
    process._exiting = false;
    expect([ours.code, ours.message]).to.eql([theirs.code, theirs.message]);
  });
});

describe('a member that a later Node adds', () => {
  class Assert {
    ok() {
      throw new Error('checked');
    }
    async rejects() {
      throw new Error('checked');
    }
  }
  const members = { Assert, Matcher: class {}, version: 2, nearlyEqual: Assert.prototype.ok };
  const assert = loadWithNodeMembers(members);

  it('is on our module', () => {
    expect(assert).to.include(members);
  });

  it('does nothing when disabled if it is an assertion, and is otherwise kept', async () => {
    const disabled = assert._setExports(true);
    expect(disabled.nearlyEqual()).to.equal(undefined);
    expect(disabled).to.include({ Matcher: members.Matcher, version: 2 });
    expect(new disabled.Assert().ok(false)).to.equal(undefined);
    expect(await new disabled.Assert().rejects(() => {}).then(() => 'resolved')).to.equal(
      'resolved',
    );
    expect(disabled.strict.Assert).to.equal(disabled.Assert);
  });
});
