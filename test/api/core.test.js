const { expect } = require('chai');
const assert = require('assert-prime/core');
const { expectFailure, firstFrame, thrownBy } = require('../support/outcome');

describe('assert-prime/core', () => {
  it('has assert(), ok and fail, with its own AssertionError', () => {
    expect([assert(1), assert.ok('a')]).to.eql([undefined, undefined]);
    const error = expectFailure(() => assert(0));
    expect(error).to.be.instanceOf(assert.AssertionError).and.instanceOf(Error);
    expect(String(error)).to.equal(
      'AssertionError [ERR_ASSERTION]: value (truthy) is required; received number 0',
    );
    expect(error).to.include({
      code: 'ERR_ASSERTION',
      actual: 0,
      expected: true,
      operator: '==',
      generatedMessage: true,
    });
    expect(expectFailure(() => assert.fail())).to.include({ message: 'Failed', operator: 'fail' });
    expect(new assert.AssertionError()).to.include({ message: 'Failed', generatedMessage: true });
  });

  it('accepts a message, a function or an error', () => {
    const mine = new RangeError();
    expect(expectFailure(() => assert.ok(0, 'too many'))).to.include({
      message: 'too many',
      generatedMessage: false,
    });
    expect(expectFailure(() => assert(0, (actual) => `got ${actual}`)).message).to.equal('got 0');
    expect(thrownBy(() => assert.fail(mine))).to.equal(mine);
  });

  it('gives detailed messages, with a stack that starts at the line of the caller', () => {
    const error = expectFailure(() => assert.string(1, 'name'));
    expect(error)
      .to.be.instanceOf(assert.EnhancedAssertionError)
      .and.instanceOf(assert.AssertionError);
    expect(error.message).to.equal('name (string) is required; received number 1');
    for (const thrown of [
      error,
      expectFailure(() => assert(0)),
      expectFailure(() => assert.fail()),
    ]) {
      expect(firstFrame(thrown)).to.include(__filename);
    }
  });

  it("has every member of the main entry, except Node's comparisons and classes", () => {
    const missing = Object.keys(require('assert-prime')).filter((name) => !(name in assert));
    expect([
      ...Object.keys(require('node:assert')),
      'CallTracker',
      'partialDeepStrictEqual',
    ]).to.include.members(missing);
    expect(missing).to.include.members(['deepEqual', 'throws']);
  });
});
