// Compares our implementation of `node:assert` with any version of Node. against-node.js makes the
// full comparison, which needs Node 26.
const theirs = require('node:assert');
const { expect } = require('chai');
const fc = require('fast-check');
const { passes, seeded, thrownBy } = require('../support/outcome');
const ours = require('../support/portable');
const { expectations, subjects } = require('./thrown');
const { cycles, pairs, Point } = require('./values');

async function getVerdict(call) {
  try {
    await call();
    return 'passed';
  } catch (error) {
    return [error?.name, error?.code, error?.operator].join();
  }
}

async function expectSameVerdict(name, ...args) {
  const verdicts = [];
  for (const assert of [ours, theirs]) verdicts.push(await getVerdict(() => assert[name](...args)));
  expect(verdicts[0], `${name} of ${args.map(String)}`).to.equal(verdicts[1]);
}

describe('our node:assert functions', () => {
  it("give the same verdicts as Node's on what is thrown and rejected", async () => {
    for (const name of ['throws', 'doesNotThrow', 'rejects', 'doesNotReject']) {
      for (const subject of subjects) {
        for (const expected of expectations) {
          await expectSameVerdict(name, subject, expected);
          await expectSameVerdict(name, subject, expected, 'message');
        }
      }
    }
  });

  it("give the same verdicts as Node's on simple values", async () => {
    const values = [0, -0, '0', 'a', NaN, null, undefined, /a/, new Error('a')];
    for (const name of [
      'ok',
      'ifError',
      'equal',
      'notEqual',
      'strictEqual',
      'notStrictEqual',
      'match',
      'doesNotMatch',
    ]) {
      await expectSameVerdict(name);
      for (const a of values) {
        for (const rest of /^(ok|ifError)/.test(name) ? [[]] : values.map((b) => [b]))
          await expectSameVerdict(name, a, ...rest);
      }
    }
    for (const args of [[], ['message'], [new RangeError('mine')]])
      await expectSameVerdict('fail', ...args);
  });

  it('are symmetric, and strict equality implies partial equality', () => {
    const seen = new Set();
    const property = fc.property(fc.oneof(pairs, cycles), (make) => {
      const [a, b] = make();
      const [strict, back, partial, not] = [
        passes(ours.deepStrictEqual, a, b),
        passes(ours.deepStrictEqual, b, a),
        passes(ours.partialDeepStrictEqual, a, b),
        passes(ours.notDeepEqual, a, b),
      ];
      expect([back, partial || !strict, passes(ours.deepEqual, a, b)]).to.eql([strict, true, !not]);
      seen.add(strict);
    });
    fc.assert(property, seeded(1500));
    expect(seen.size).to.equal(2);
  });

  it('accept the options of Assert, and the details of an error', () => {
    const verdicts = [undefined, { skipPrototype: true }, { strict: false }].map((options) => {
      const own = new ours.Assert(options);
      return passes(() => own.deepEqual(new Point(), {}));
    });
    expect(verdicts).to.eql([false, true, true]);
    expect(
      [() => ours.Assert(), () => new ours.Assert({ diff: 1 })].map((call) => thrownBy(call).code),
    ).to.eql(['ERR_CONSTRUCT_CALL_REQUIRED', 'ERR_INVALID_ARG_VALUE']);
    expect(new ours.AssertionError({ actual: 1, expected: 2, operator: '<' })).to.include({
      message: '1 < 2',
      generatedMessage: true,
    });
    expect(new ours.AssertionError({ message: 'm', details: [{ actual: 1 }] })).to.include({
      'actual 0': 1,
    });
  });
});
