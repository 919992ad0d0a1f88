// Generated code inlines some checks, unrolls loops and reorders fields. A program must not be able
// to notice any of that.
const { expect } = require('chai');
const assert = require('assert-prime');
const { listFailures, warmUp } = require('../support/specs');
const { typeNames } = require('../support/fixtures');
const { explode } = require('../support/hostile');
const { formNames, nested, thrownBy } = require('../support/outcome');
const { foreignSamples, samples } = require('../support/samples');

const spec = Object.assign((source) => ({ is: warmUp(assert.spec(source)) }), assert.spec);

describe('generated code', () => {
  it('gives the right verdict for every sample and type, in a field and in a list', () => {
    const wrong = typeNames.flatMap((type) => {
      const [inField, inList] = [spec({ field: type }), spec(`${type}[]`)];
      const isWrong = ({ value, types }) =>
        inField.is({ field: value }) !== types.has(type) || inList.is([value]) !== types.has(type);
      return [...samples, ...foreignSamples].filter(isWrong).map(({ title }) => [type, title]);
    });
    expect(wrong).to.eql([]);
  });

  for (const [type, good] of Object.entries({ string: 'a', object: {}, port: 80 })) {
    it(`finds a bad ${type} at any index of a list of any length`, () => {
      const assertion = assert[formNames(type)[2]];
      for (let length = 0; length < 14; length++) {
        const list = Array(length).fill(good);
        expect(thrownBy(() => assertion(list))).to.equal(undefined);
        expect(listFailures(assert, list, `${type}[]`)).to.eql([]);
        for (let index = 0; index < length; index++) {
          const badList = Object.assign([...list], { [index]: null });
          expect(thrownBy(() => assertion(badList, 'list'))?.path).to.equal(`list[${index}]`);
          expect(listFailures(assert, badList, `${type}[]`)).to.eql([`${index}:${type}`]);
        }
      }
    });
  }

  it('reads each element once, and none past the end', () => {
    for (const check of [assert.is.arrayOfString, spec('string[]').is]) {
      const keys = [];
      const list = new Proxy([...'abcde'], { get: (all, key) => (keys.push(key), all[key]) });
      expect(check(list)).to.equal(true);
      expect(keys).to.eql(['length', '0', '1', '2', '3', '4']);
    }
  });

  it('gives the failures of an object in the order of its spec', () => {
    const source = { tags: 'string[]', id: 'number' };
    expect(listFailures(assert, { tags: [1], id: '' }, source)).to.eql([
      'tags.0:string',
      'id:number',
    ]);
  });

  it('throws from a predicate only where the interpreter would', () => {
    expect(spec({ tags: 'string[]', id: explode }).is({ tags: [1] })).to.equal(false);
    const { is } = spec({ tags: spec.arrayOf(explode), id: 'number' });
    expect(() => is({ tags: [1] })).to.throw();
  });

  it('does not run a check again at every level when an error passes through nested checks', () => {
    let calls = 0;
    const countCalls = (check) => (value) => (calls++, value ? check(value) : explode());
    const Link = spec({ next: countCalls((next) => Link.is(next)) });
    const { is } = assert.extend({ list: { check: countCalls((list) => is.arrayOfList(list)) } });
    for (const [check, value] of [
      [Link.is, nested(15, (next) => ({ next }))],
      [is.list, nested(15, (inner) => [inner])],
    ]) {
      calls = 0;
      expect(() => check(value)).to.throw();
      expect(calls).to.be.below(20);
    }
  });

  it('does not run the predicate of a field that comes after a bad field', () => {
    const seen = [];
    const { is } = spec({ tags: 'string[]', inner: { id: (id) => seen.push(id) } });
    expect([1, 'a'].map((tag) => is({ tags: [tag], inner: { id: tag } }))).to.eql([false, true]);
    expect(seen).to.eql(['a']);
  });

  it('keeps the order of allOf, whose later parts rely on the earlier', () => {
    const seen = [];
    const { is } = spec(spec.allOf('string[]', (list) => seen.push(list)));
    expect([[1], ['a']].map(is)).to.eql([false, true]);
    expect(seen).to.eql([['a']]);
  });
});
