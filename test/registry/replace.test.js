const { expect } = require('chai');
const library = require('assert-prime');
const { formNames, passes } = require('../support/outcome');

const only = (wanted) => ({ check: (value) => value === wanted });
const REPLACE = { replace: true };

describe('{ replace: true }', () => {
  let assert;
  beforeEach(() => (assert = library._setExports(false).register(null, { money: only(1) })));

  const ways = {
    register: (options) => assert.register(null, { money: only(2) }, options),
    'a function that registers one form': (options) =>
      assert.registerOptionalAssert(null, 'money', only(2), options),
    'define with a name': (options) => assert.define('money', 2, options),
    'define with an object': (options) => assert.define({ money: 2 }, options),
  };
  for (const [title, again] of Object.entries(ways)) {
    it(`replaces every form and the name in specs, using ${title}`, () => {
      const observing = assert.observe((error) => expect.fail(error.message));
      expect([assert.is.shape(1, 'money'), observing.money(1)]).to.eql([true, undefined]);
      expect(() => again()).to.throw(TypeError, 'To replace it, pass { replace: true }.');
      again(REPLACE);
      const getVerdicts = (n) => [
        passes(assert.strict.money, n),
        assert.is.optionalArrayOfMoney([n]),
        !passes(assert.not.money, n),
        assert.is.shape(n, 'money'),
      ];
      expect([1, 2].map(getVerdicts)).to.eql([Array(4).fill(false), Array(4).fill(true)]);
      observing.money(2);
    });
  }

  it("replaces on a program's own target", () => {
    const mine = assert.register(assert.register({}, { id: only(1) }), { id: only(2) }, REPLACE);
    expect([1, 2].map((n) => passes(mine.arrayOfId, [n]))).to.eql([false, true]);
  });

  it("never replaces a classic type, a member of Node's or another type's form", () => {
    for (const name of ['string', 'equal', 'shape', 'optionalMoney']) {
      expect(() => assert.register(null, { [name]: only(1) }, REPLACE)).to.throw(
        TypeError,
        /is already used\.$/,
      );
    }
    expect(() => assert.define('money', 1, { replace: 'yes' })).to.throw(
      TypeError,
      '"options.replace"',
    );
  });
});

describe('a program that registers the name of a newer member', () => {
  const NAMES = `observe must closeTo ipv4 ipv6 ip hostname isoDate isoDateTime base64 hex jsonString
    invariant lessThan lessThanOrEqual greaterThan greaterThanOrEqual`;
  for (const name of NAMES.split(/\s+/)) {
    it(`keeps its own ${name}`, () => {
      const assert = library._setExports(false);
      const builtEarlier = [assert.strict, assert.is, assert.not];
      assert.register(null, { [name]: only('mine') });
      for (const target of [assert, builtEarlier[0], assert.always, assert._setExports(false)]) {
        expect([target[name]('mine'), passes(target[name], 1)]).to.eql([undefined, false]);
        expect([
          target.is[name]('mine'),
          target.is.not[name]('mine'),
          passes(target.not[name], 1),
        ]).to.eql([true, false, true]);
        expect(passes(target[formNames(name)[2]], ['mine'])).to.equal(true);
      }
      expect(assert._setExports(true)[name](1)).to.equal(undefined);
    });
  }

  it('keeps it on a copy of assert, and on an object that inherits from assert', () => {
    for (const assert of [library._setExports(false), library._setExports(true)]) {
      for (const target of [{ ...assert }, Object.create(assert)]) {
        library.register(target, { lessThan: only('mine') });
        expect(['mine', 1].map((value) => passes(target.lessThan, value))).to.eql([true, false]);
      }
    }
  });

  it("does not lose a target's own member of that name", () => {
    expect(() => library.register({ lessThan() {} }, { lessThan: only(1) })).to.throw('already');
  });
});

describe('registering a name twice with the same check function', () => {
  class AtLeast {
    #min;
    constructor(min) {
      this.#min = min;
    }
    check(value) {
      return value >= this.#min;
    }
  }
  function check(value) {
    return value >= this.min;
  }
  const registerBoth = (first, second) => () => {
    const assert = require('assert-prime')._setExports(false);
    for (const big of [first, second]) assert.register(null, { big });
  };

  it('is refused if the check reads other fields through this', () => {
    expect(registerBoth(new AtLeast(1), new AtLeast(9))).to.throw(TypeError, 'already used');
    expect(registerBoth({ check, min: 1 }, { check, min: 9 })).to.throw(TypeError, 'already used');
  });

  it('is allowed if the verdicts are sure to be the same', () => {
    const instance = new AtLeast(1);
    expect(registerBoth(instance, instance)).not.to.throw();
    expect(registerBoth({ check, min: 1 }, { check, min: 1 })).not.to.throw();
    expect(registerBoth({ check: isNaN, tags: [] }, { check: isNaN, tags: [] })).not.to.throw();
  });
});
