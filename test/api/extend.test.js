const { expect } = require('chai');
const { z } = require('zod');
const loose = require('assert-prime');
const core = require('assert-prime/core');
const { expectFailure, firstFrame, formNames, passes } = require('../support/outcome');

const TYPES = {
  userId: (value) => typeof value === 'string' && value.startsWith('u_'),
  money: { cents: 'uint', currency: "'EUR'|'USD'" },
  order: { by: 'userId', total: 'money' },
};
const ORDER = { by: 'u_1', total: { cents: 5, currency: 'EUR' } };

for (const [entry, base] of Object.entries({ loose, strict: loose.strict, core })) {
  describe(`extend, on the ${entry} entry`, () => {
    const assert = base.extend(TYPES);

    it('gives each type all of its forms, and a name in specs', () => {
      const values = [ORDER, null, [ORDER], [{}]];
      const results = [
        [true, false, false, false],
        [true, true, false, false],
        [false, false, true, false],
        [false, true, true, false],
      ];
      for (const variant of [assert, assert.strict, assert.always]) {
        const forms = formNames('order');
        expect(forms.map((form) => values.map((v) => passes(variant[form], v)))).to.eql(results);
        expect(forms.map((form) => values.map(variant.is[form]))).to.eql(results);
      }
      expect(passes(assert.not.userId, 'u_1')).to.equal(false);
      expect(assert.validate([ORDER, {}], 'order[]')[0].path).to.eql([1, 'by']);
    });

    it('has every member of its base, and leaves the base unchanged', () => {
      const fresh = Object.keys(base.extend({}));
      expect(Object.keys(base)).to.include.members(fresh).and.not.include('userId');
      expect(fresh).to.include.members(['ok', 'fail', 'is', 'observe', 'register', 'extend']);
      expect(() => base.spec('userId')).to.throw(TypeError, 'unknown type "userId"');
    });

    it('fails as its base does', () => {
      const error = expectFailure(() => assert.userId(1, 'id'));
      expect(error).to.be.instanceOf(base.EnhancedAssertionError);
      expect(error).to.be.instanceOf(base.AssertionError);
      expect(firstFrame(error)).to.include(__filename);
      expect(error.message).to.equal(
        expectFailure(() => base.string(1, 'id')).message.replace('string', 'userId'),
      );
    });
  });
}

describe('extend', () => {
  it("compares as its base does, with Node's members", () => {
    expect(passes(loose.extend(TYPES).equal, 1, '1')).to.equal(true);
    expect(passes(loose.strict.extend(TYPES).equal, 1, '1')).to.equal(false);
  });

  it('accepts patterns, schemas, combinators and types that refer to themselves', () => {
    const { is } = loose.extend({
      sku: /^S\d+$/,
      adult: z.number().min(18),
      skus: loose.spec.setOf('sku'),
      tree: { children: 'tree[]' },
    });
    expect([is.sku('S1'), is.sku(['S1']), is.adult(18), is.adult(17)]).to.eql([
      true,
      false,
      true,
      false,
    ]);
    expect([new Set(['S1']), new Set(['x'])].map(is.skus)).to.eql([true, false]);
    expect([{ children: [{ children: [] }] }, { children: [{}] }].map(is.tree)).to.eql([
      true,
      false,
    ]);
  });

  it('reads an entry with a check as register does', () => {
    class Above {
      limit = 9;
      check(value) {
        return value > this.limit;
      }
    }
    const assert = loose.extend({
      pair: { left: 'big', right: 'high' },
      big: { check: (value) => value > 9, operator: '>', actual: String },
      high: new Above(),
    });
    expect(expectFailure(() => assert.big(1))).to.include({ operator: '>', actual: '1' });
    expect([10, 1].map((right) => assert.is.pair({ left: 10, right }))).to.eql([true, false]);
    expect(() => loose.extend({ slow: { check: async () => true } })).to.throw('must not be async');
  });

  it('reads any other object with a field called check as a spec', () => {
    const { is } = loose.extend({
      named: { check: 'string' },
      parsed: { check: z.string() },
      payment: { check: (value) => value === 'paper', amount: 'uint' },
    });
    for (const predicate of [is.named, is.parsed, is.payment])
      expect([{ check: 'paper', amount: 1 }, 'paper'].map(predicate)).to.eql([true, false]);
  });

  it('inherits the types of its chain, and lets a later entry replace one', () => {
    const first = loose.extend({ id: 'uint', email: /@example\.com$/, user: { id: 'id' } });
    const second = first.extend({ id: 'string', users: 'user[]' });
    expect([first.is.id(1), second.is.id(1), second.is.email('a@b.org')]).to.eql([
      true,
      false,
      false,
    ]);
    expect(second.is.users([{ id: 1 }])).to.equal(true);
    expect(first).to.not.have.property('users');
    expect(second._setExports(false).extend({}).is.users([])).to.equal(true);
  });

  it('does not get the types that are registered on its base, before or after', () => {
    const shared = loose._setExports(false);
    shared.define({ before: 'uint', email: 'uint' });
    const assert = shared.extend({ before: 'string' });
    shared.define('after', 'uint');
    assert.define('own', 'uint');
    expect([assert.is.before('a'), assert.is.email(1), assert.is.own(1)]).to.eql([
      true,
      false,
      true,
    ]);
    expect(['after' in assert, 'own' in shared, 'own' in assert.extend({})]).to.eql([
      false,
      false,
      false,
    ]);
  });

  it('keeps the mode of its base', () => {
    const disabled = loose._setExports(true);
    const assert = disabled.extend(TYPES);
    expect([assert.enabled, passes(assert.userId, 1), assert.is.userId(1)]).to.eql([
      false,
      true,
      false,
    ]);
    expect(passes(assert.always.userId, 1)).to.equal(false);
    expect(passes(disabled.always.extend(TYPES).userId, 1)).to.equal(false);

    const seen = [];
    const record = (error) => seen.push(error.expected);
    loose.observe(record).extend(TYPES).userId(1);
    loose.extend(TYPES).observe(record).money(1);
    expect(seen).to.eql(['userId', 'money']);
  });

  it('refuses bad input with an error that names the cause', () => {
    for (const types of [undefined, 'uint', [], z.string()])
      expect(() => loose.extend(types)).to.throw(TypeError, 'The "types" argument must be');
    expect(() => loose.extend({ a: { b: 'uiid' } })).to.throw(
      'Bad spec at types.a.b: unknown type',
    );
    for (const name of [
      'string',
      'ok',
      'then',
      'is',
      'always',
      'spec',
      'enabled',
      'not',
      'shape',
      'name',
      'call',
      'register',
    ])
      expect(() => loose.extend({ [name]: 'uint' })).to.throw(`the name "${name}" is already used`);
  });

  it('is replaced if a program registers a type called extend', () => {
    const shared = loose._setExports(false);
    shared.define('extend', 'uint');
    for (const variant of [shared, shared.strict, shared.observe((error) => loose.fail(error))])
      expect([1, {}].map((value) => passes(variant.extend, value))).to.eql([true, false]);
  });
});
