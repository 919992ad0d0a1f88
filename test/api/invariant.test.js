const { runInNewContext } = require('node:vm');
const { expect } = require('chai');
const tinyInvariant = require('tiny-invariant');
const { firstFrame, thrownBy } = require('../support/outcome');

const modules = {
  'assert-prime': require('assert-prime'),
  'assert-prime/strict': require('assert-prime/strict'),
  'assert-prime/core': require('assert-prime/core'),
  'a browser': require('../support/portable'),
};

for (const [title, assert] of Object.entries(modules)) {
  describe(`invariant in ${title}`, () => {
    const { invariant } = assert;
    const failWith = (message) => thrownBy(() => invariant(false, message));

    it('fails for the same conditions as tiny-invariant', () => {
      const conditions = [true, 1, 'a', {}, [], false, 0, 0n, '', null, undefined, NaN];
      const listFailures = (fn) => conditions.map((each) => Boolean(thrownBy(() => fn(each))));
      expect(listFailures(invariant)).to.eql(listFailures(tinyInvariant));
    });

    it('throws an AssertionError whose stack starts at the caller', () => {
      const error = thrownBy(function reserve() {
        invariant(0, 'The flight is full.');
      });
      expect(error).to.be.instanceOf(assert.AssertionError);
      expect(error.message).to.equal('The flight is full.');
      expect({ ...error, name: error.name }).to.eql({
        name: 'AssertionError',
        code: 'ERR_ASSERTION',
        generatedMessage: false,
        actual: 0,
        expected: true,
        operator: '==',
      });
      expect(firstFrame(error)).to.include('reserve');
    });

    it('has a message of its own if it is given no text', () => {
      for (const message of [undefined, '', () => undefined, { password: 'secret' }]) {
        expect(failWith(message)).to.include({
          message: 'Invariant failed',
          generatedMessage: true,
        });
      }
    });

    it('throws an error that is given or returned, from any realm', () => {
      for (const error of [new RangeError('full'), runInNewContext('new Error("full")')]) {
        expect(failWith(error)).to.equal(error);
        expect(failWith(() => error)).to.equal(error);
      }
    });

    it('calls a message function only on failure', () => {
      let calls = 0;
      const message = () => `Call ${++calls}.`;
      invariant(true, message);
      expect(failWith(message).message).to.equal('Call 1.');
    });

    it('throws when assertions are off or observed', () => {
      const observed = assert.observe(() => {});
      for (const module of [assert._setExports(true), observed, assert.extend({}), assert.always])
        expect(() => module.invariant(false, 'Stop.')).to.throw(assert.AssertionError, 'Stop.');
    });

    it('is refused as a spec, like any other assertion', () => {
      expect(() => assert.spec(invariant)).to.throw(TypeError, 'must not be an assertion');
    });
  });
}
