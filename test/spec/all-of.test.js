// `spec.allOf`, whose later parts may rely on the earlier ones.
const { expect } = require('chai');
const { explode } = require('../support/hostile');
const { describeForEntries, listFailures } = require('../support/specs');

describeForEntries('allOf, once a part has failed,', (base) => {
  const startsWithA = (text) => text.startsWith('A');
  const assert = base.extend({ code: { check: startsWithA } });
  const { spec } = assert;

  it('skips later predicates', () => {
    let calls = 0;
    const count = () => (calls++, false);
    for (const later of [startsWithA, count, spec.named('A…', count), spec.not(spec.not(count))]) {
      const source = { code: spec.allOf('string', later) };
      expect(listFailures(assert, {}, source)).to.eql(['code:string']);
    }
    expect(calls).to.equal(0);
  });

  it('still reports the failures of other parts', () => {
    const source = spec.allOf({ a: 'string' }, explode, { b: 'uint', c: Boolean }, 'array');
    expect(listFailures(assert, {}, source)).to.eql(['a:string', 'b:uint', 'c:Boolean', ':array']);
  });

  it('ignores an error from a check inside a later part', () => {
    const source = spec.allOf({ a: 'string' }, { a: startsWithA }, { a: 'code' }, { b: 'uint' });
    expect(listFailures(assert, [{}], spec.arrayOf(source))).to.eql(['0.a:string', '0.b:uint']);
  });

  it('is the only place where such an error is ignored', () => {
    expect(() => assert.validate({}, spec.allOf('object', { a: startsWithA }))).to.throw(TypeError);
    expect(() => assert.validate({}, { a: spec.allOf('string'), b: startsWithA })).to.throw(
      TypeError,
    );
  });
});
