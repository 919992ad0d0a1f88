// Registration in unusual cases: names that clash with another form or member, frozen objects, and
// checks that misbehave.
const { expect } = require('chai');
const { revoked } = require('../support/hostile');
const { expectFailure, collectUnhandledRejections } = require('../support/outcome');
const { createSchema } = require('../support/schema');

const yes = { check: () => true };
const no = { check: () => false };

describe('an instance of the module', () => {
  let assert;
  beforeEach(() => {
    assert = require('assert-prime')._setExports(false);
  });

  it('refuses a different check for a type, even for a form that is not registered yet', () => {
    assert.registerOptionalAssert(null, 'flag', yes);
    expect(() => assert.registerStandardAssert(null, 'flag', no)).to.throw(
      TypeError,
      'already used',
    );
  });

  it("keeps a program's optionalEmail when the program then registers email", () => {
    assert.registerStandardAssert(null, 'optionalEmail', no);
    assert.registerStandardAssert(null, 'email', yes);
    expect([assert.is.email(1), assert.is.optionalEmail(null)]).to.eql([true, false]);
  });

  it('refuses a name that assert has, even if assert.is does not', () => {
    expect(assert.is).to.not.have.property('validate');
    expect(() => assert.register(null, { validate: yes })).to.throw(TypeError, 'already used');
  });

  it('registers nothing new once assert.is is frozen, but allows a repeated registration', () => {
    assert.register(null, { early: yes });
    Object.freeze(assert.is);
    expect(() => assert.register(null, { late: yes })).to.throw(TypeError, 'extensible');
    expect(assert).to.not.have.property('late');
    expect(assert.register(null, { early: yes })).to.equal(assert);
  });

  it('lets a test double replace a registered or a lazy member', () => {
    const double = () => {};
    Object.assign(assert.register(null, { mine: yes }), { mine: double });
    Object.defineProperty(assert, 'not', { value: double });
    expect([assert.mine, assert.not]).to.eql([double, double]);
  });

  it('falls back to typeof if the actual function of a definition throws', () => {
    assert.register(null, { sized: { ...no, actual: (value) => value.size.toFixed() } });
    expect(expectFailure(() => assert.sized(1)).actual).to.equal('number');
  });

  it('leaves no unhandled rejection when a check returns a promise', async () => {
    const reject = () => Promise.reject(new Error());
    const schema = createSchema(reject);
    const unhandled = await collectUnhandledRejections(() => {
      for (const spec of [reject, schema])
        expect(() => assert.validate(1, spec)).to.throw(TypeError);
    });
    expect(unhandled).to.eql([]);
  });

  it('fails a check with a parameter on a value that cannot be read', () => {
    expect(assert.is.instanceOf(revoked({}), Object)).to.equal(false);
  });

  it('accepts an enum value that equals its own key', () => {
    expect(assert.is.oneOf(1, { 1: 1 })).to.equal(true);
  });
});
