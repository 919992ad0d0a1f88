const nodeAssert = require('node:assert');
const { expect } = require('chai');
const assert = require('assert-prime');
const { expectFailure, firstFrame, thrownBy } = require('../support/outcome');

const summarise = (error) =>
  error && [
    String(error),
    error.code,
    error.actual,
    error.expected,
    error.operator,
    error.generatedMessage,
  ];

for (const [title, ours, theirs] of [
  ['assert', assert, nodeAssert],
  ['assert.strict', assert.strict, nodeAssert.strict],
]) {
  describe(`${title} compared with the running node:assert`, () => {
    it('has the same functions, not copies', () => {
      const names = Object.keys(theirs).filter((name) => name !== 'strict');
      expect(names).to.include('deepEqual');
      for (const name of names) expect(ours[name], name).to.equal(theirs[name]);
    });

    it('gives the same outcome when called', () => {
      const mine = new RangeError('mine');
      const calls = [
        [],
        [1],
        [0],
        [''],
        [null],
        [NaN],
        [false, 'too many'],
        [0, ''],
        [0, mine],
        [0, 5],
        [0, () => 'lazy'],
        [0, '%s!', 'a'],
      ];
      for (const args of calls) {
        const [actual, expected] = [ours, theirs].map((check) => thrownBy(() => check(...args)));
        expect(summarise(actual)).to.eql(summarise(expected));
      }
      expect(expectFailure(() => ours(1 > 2, 'too many')).message).to.equal('too many');
    });

    it("quotes the caller's source and starts the stack there, as Node does", () => {
      const total = 2;
      const [actual, expected] = [ours, theirs].map((assert) =>
        expectFailure(() => {
          assert(total === 3);
        }),
      );
      expect(actual.message).to.equal(expected.message);
      expect(firstFrame(actual)).to.equal(firstFrame(expected));
      // Bun's and Deno's own `assert` do not quote the source.
      if (!globalThis.Bun && !globalThis.Deno)
        expect(actual.message).to.include('assert(total === 3)');
    });
  });
}

describe('the module', () => {
  it('leaves node:assert as it was', () => {
    expect(nodeAssert).not.to.have.property('string');
    expect(nodeAssert.strict).not.to.have.property('string');
  });

  it('gives the same strict object however it is reached', () => {
    expect(require('assert-prime/strict')).to.equal(assert.strict);
    expect(assert.strict.strict).to.equal(assert.strict);
    expect(assert.strict.is).to.equal(assert.is);
  });

  it('lets a test double replace a member', () => {
    const instance = assert._setExports(false);
    const double = () => {};
    Object.assign(instance, { string: double, is: double });
    expect([instance.string, instance.is]).to.eql([double, double]);
    expect(Object.getOwnPropertyDescriptor(instance, 'optionalUuid').value).to.be.a('function');
  });

  it('has a CallTracker that works', () => {
    const tracker = new assert.CallTracker();
    const double = tracker.calls((number) => number * 2, 1);
    expect(thrownBy(() => tracker.verify())).to.be.instanceOf(nodeAssert.AssertionError);
    expect(double(2)).to.equal(4);
    expect(tracker.report()).to.eql([]);
  });
});
