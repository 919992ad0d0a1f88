const { expect } = require('chai');
const library = require('assert-prime');
const { explode, SECRET } = require('../support/hostile');
const { firstFrame, passes } = require('../support/outcome');

describe('observe', () => {
  let assert, observing, errors;
  const messages = () => errors.map(({ message }) => message);
  beforeEach(() => {
    errors = [];
    assert = library._setExports(false);
    observing = assert.observe((...args) => errors.push(...args));
  });

  it('is its own strict and always, if it is strict and enabled already', () => {
    const { strict } = observing;
    expect([strict === observing, strict.strict === strict, strict.always === strict]).to.eql([
      false,
      true,
      true,
    ]);
  });

  it("passes each failure to the handler, with a stack that starts at the caller's line", async () => {
    observing.string(1, 'a');
    observing.strict.not.string('');
    observing(0, 'b');
    observing.strictEqual(1, 2);
    observing.shape({}, { id: 'uuid' });
    await observing.rejects(async () => {});
    expect(errors).to.have.length(6);
    for (const error of errors) {
      expect(error).to.be.instanceOf(assert.AssertionError);
      expect(firstFrame(error)).to.include(__filename);
    }
    expect(passes(assert.string, 1)).to.equal(false);
  });

  it('lets the program continue, with the usual return values', () => {
    const mine = new RangeError();
    expect([observing.defend((n) => n, ['string'], 'bool')(1), observing.must(null)]).to.eql([
      1,
      null,
    ]);
    observing.string(1, mine);
    observing.ok(false, mine);
    expect(errors).to.have.length(5);
    expect(errors.slice(3)).to.eql([mine, mine]);
  });

  it('also observes the methods of CallTracker and Assert', () => {
    const tracker = new observing.CallTracker();
    const tracked = tracker.calls((n) => n, 2);
    expect([tracked(5), tracker.verify()]).to.eql([5, undefined]);
    if (observing.Assert) new observing.Assert().equal(1, 2);
    expect(errors).to.have.length(observing.Assert ? 2 : 1);
  });

  it('still throws for bad arguments, and when a handler or a check throws', () => {
    assert.register(null, { broken: { check: explode } });
    expect(() => observing.broken(1)).to.throw(SECRET);
    expect(() =>
      observing.throws(
        () => JSON.parse('{'),
        () => explode(),
      ),
    ).to.throw(SECRET);
    expect(() => observing.inRange(1, 'a')).to.throw(TypeError);
    expect(() => observing.shape(1, 'strng')).to.throw(TypeError);
    expect(() => assert.observe()).to.throw(TypeError, '"handler"');
    const rethrowing = assert.observe(explode);
    for (const call of [
      () => rethrowing(0),
      () => rethrowing.equal(1, 2),
      () => rethrowing.bit(2),
    ]) {
      expect(call).to.throw(SECRET);
    }
    expect(errors).to.eql([]);
  });

  it('does nothing when assertions are disabled, except through always', () => {
    const disabled = assert._setExports(true).observe((error) => errors.push(error));
    disabled(0);
    disabled.string(1);
    disabled.not.bit(1);
    disabled.equal(1, 2);
    disabled.always.string(1, 'a');
    expect(messages()).to.eql(['a (string) is required']);
  });

  it('reports the error that a message function returns, in core', () => {
    const mine = new RangeError('mine');
    const core = require('assert-prime/core').observe((error) => errors.push(error));
    core.ok(false, () => mine);
    core(false, () => mine);
    core.fail(() => mine);
    expect(errors).to.have.ordered.members([mine, mine, mine]);
    expect(() => core.ok(false, explode)).to.throw(SECRET);
  });

  it('does not change the module when one of its own members is changed', () => {
    const before = { ...assert };
    const notBefore = { ...assert.not };
    const stub = () => {};
    observing.string = observing.not.string = observing.added = stub;
    Object.defineProperty(observing, 'equal', { value: stub });
    delete observing.port;
    expect([observing.string, observing.not.string, observing.added, observing.equal]).to.eql(
      Array(4).fill(stub),
    );
    expect([observing.port, 'port' in observing, Object.keys(observing).includes('added')]).to.eql([
      undefined,
      false,
      true,
    ]);
    expect([{ ...assert }, { ...assert.not }]).to.eql([before, notBefore]);
  });

  it('can be frozen without freezing the module', () => {
    Object.freeze(observing).string(1, 'a');
    expect([Object.isFrozen(observing), Object.isFrozen(assert)]).to.eql([true, false]);
    expect(messages()).to.eql(['a (string) is required']);
  });

  it('registers types on the module that it came from', () => {
    expect(observing.register(null, { never: { check: () => false } })).to.equal(observing);
    observing.never(1, 'a');
    expect([messages(), passes(assert.never, 1)]).to.eql([['a (never) is required'], false]);
  });
});
