// Loads the package with a fake `node:assert`, to imitate other versions of Node.
const nodeAssert = require('node:assert');
const { expect } = require('chai');
const fc = require('fast-check');
const { loadWithNodeMembers } = require('../support/other-node');
const { seeded, thrownBy } = require('../support/outcome');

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

  it('records, reports, verifies and forgets the calls of a function', () => {
    const steps = ['call', 'getCalls', 'verify', 'call', 'verify', 'reset', 'report'];
    const [tracked, called, [calls], tooFew, , verified, , [entry]] = runSteps(CallTracker, [
      ['calls', [add, 2]],
      ...steps.map((action) => [action, [], 0]),
    ]);
    expect([tracked, called, calls, verified]).to.eql([
      ['add', 2],
      [Object('self'), 1, 2],
      [{ thisArg: 'self', arguments: [1, 2] }],
      undefined,
    ]);
    expect(tooFew).to.include.members(['AssertionError', 'ERR_ASSERTION']);
    expect(entry).to.include({ actual: 0, expected: 2, operator: 'add' });
    expect(() => new CallTracker().calls(add, 0)).to.throw(RangeError);
    expect(() => new CallTracker().getCalls(add)).to.throw(TypeError);
  });

  it("behaves like Node's on any sequence of calls", function () {
    // Node 25 removed the class, so there is nothing to compare with.
    if (!nodeAssert.CallTracker) this.skip();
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
    const errors = [CallTracker, nodeAssert.CallTracker ?? CallTracker].map((Tracker) =>
      thrownBy(() => new Tracker().calls()),
    );
    process._exiting = false;
    for (const error of errors) {
      expect(error).to.include({ code: 'ERR_UNAVAILABLE_DURING_EXIT', message: errors[1].message });
    }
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
