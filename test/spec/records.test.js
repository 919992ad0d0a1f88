// `spec.recordOf` and `spec.exact`, on values for which it is easy to give the wrong verdict.
const { expect } = require('chai');
const { expectFailure } = require('../support/outcome');
const { describeForEntries, listFailures, warmUp } = require('../support/specs');

describeForEntries('records and exact objects', (assert) => {
  const { spec } = assert;
  class Point {
    n = 1;
  }

  it('check both keys and values when recordOf has two arguments', () => {
    const source = spec.recordOf(/^[a-z]$/, 'number');
    expect(listFailures(assert, { a: 1 }, source)).to.eql([]);
    expect(listFailures(assert, { a: 'x', B: 1 }, source)).to.eql([
      'a:number',
      'B:key string matching /^[a-z]$/',
    ]);
    expect(['bit'].map(spec.recordOf)[0].is({ a: 1 })).to.equal(true);
  });

  it('accept a key that is the text of a number, if the spec of the keys asks for that number', () => {
    const isSmall = (n) => n < 500;
    const record = { 404: 'gone' };
    for (const key of [
      'uint',
      404,
      spec.inRange(400, 499),
      spec.allOf('uint', isSmall),
      'bit|port',
    ]) {
      expect(listFailures(assert, record, spec.recordOf(key, 'string'))).to.eql([]);
    }
    const { is } = assert.extend({ pages: spec.recordOf('status', 'string'), status: 'uint' });
    expect(is.pages(record)).to.equal(true);
    for (const key of ['-1', '04', '1.0', '1e3', ' 1', '', '0x1', '-0', 'NaN']) {
      expect(listFailures(assert, { [key]: 'a' }, spec.recordOf('uint', 'string'))).to.eql([
        `${key}:key uint`,
      ]);
    }
  });

  it('do not let a key pass as a number only because a spec for strings ignores numbers', () => {
    const noFour = spec.not(/^4/);
    for (const key of [
      noFour,
      spec.allOf('defined', noFour),
      spec.allOf('uint', noFour),
      (text) => text !== '404',
    ]) {
      expect(listFailures(assert, { 404: 'a' }, spec.recordOf(key, 'string'))).to.have.length(1);
    }
  });

  it('accept process.env as a record, but not an instance of a class', () => {
    expect(listFailures(assert, process.env, spec.recordOf('string'))).to.eql([]);
    for (const value of [new Point(), new (class {})(), Object.create({ a: 1 }), new Map()]) {
      expect(listFailures(assert, value, spec.recordOf('number'))).to.eql([':plainObject']);
    }
  });

  it('reject as exact an object that holds data outside its keys', () => {
    const source = spec.exact({ n: 'uint?' });
    for (const value of [
      [],
      new Map(),
      Promise.resolve(),
      new Date(),
      new URL('a:b'),
      Object(1),
      [].values(),
      (function* () {})(),
    ]) {
      expect(listFailures(assert, value, source)).to.eql([':object with only the given keys']);
    }
    expect([new Point(), null].map((value) => listFailures(assert, value, source))).to.eql([
      [],
      [':object'],
    ]);
  });

  it('say that a key is not allowed, and suggest a similar key that is missing', () => {
    assert.define('options', spec.exact({ label: 'string?' }));
    const getMessage = (value) => assert.validate(value, 'options')[0].message;
    expect([{ lable: 'a' }, { other: 1 }, { label: 'a', lable: 'a' }].map(getMessage)).to.eql([
      'value.lable is not allowed; did you mean "label"?',
      'value.other is not allowed',
      'value.lable is not allowed',
    ]);
    expect(expectFailure(() => assert.strict.options({ lable: 'a' }, 'o')).message).to.equal(
      'o (options) is required; o.lable is not allowed; did you mean "label"?',
    );
  });

  it('keep separate cached results for 0 and -0', () => {
    const isPlain = (value) => !Object.is(value, -0);
    assert.define({ plain: spec.allOf(...Array(40).fill(isPlain)), plains: 'plain[]' });
    expect(listFailures(assert, [0, -0], 'plains')[0]).to.equal('1:isPlain');
  });

  it('list the keys of a shared object only a few times', () => {
    let listings = 0;
    const wide = Object.fromEntries(Array.from({ length: 100 }, (_, key) => [`k${key}`, 1]));
    const shared = new Proxy(wide, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
    for (const source of [
      'nonEmpty[]',
      spec.arrayOf(spec.not('empty')),
      spec.arrayOf(spec.not(spec.exact({}))),
    ]) {
      for (const check of [warmUp(spec(source)), (list) => assert.is.shape(list, source)]) {
        listings = 0;
        expect(check(Array(1000).fill(shared))).to.equal(true);
        expect(listings).to.be.within(1, 2);
      }
    }
  });
});
