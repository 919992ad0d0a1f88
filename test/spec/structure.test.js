// Specs that are wide, deep, shared or recursive in less usual ways.
const { expect } = require('chai');
const { explode } = require('../support/hostile');
const { expectFailure, nested } = require('../support/outcome');
const { createSchema } = require('../support/schema');
const { describeForEntries, listFailures } = require('../support/specs');

describeForEntries('a spec with an unusual structure', (assert) => {
  const { spec } = assert;

  it('may recurse through a map or a set', () => {
    assert.define({ folder: spec.mapOf('string', 'folder'), group: spec.setOf('group') });
    expect(listFailures(assert, new Map([['a', new Map([['b', 1]])]]), 'folder')).to.eql([
      'a.b:folder',
    ]);
    expect(listFailures(assert, new Set([new Set()]), 'group')).to.eql([]);
  });

  it('may have more keys than the depth limit', () => {
    const keys = Array.from({ length: 1500 }, (_, index) => `key${index}`);
    const filled = (value) => Object.fromEntries(keys.map((key) => [key, value]));
    expect(listFailures(assert, filled(1), filled('bit'))).to.eql([]);
  });

  it('gets a clear error and no stack overflow, however deep it is', () => {
    expect(() => spec(nested(100000, (a) => ({ a }), 'bit'))).to.throw(TypeError, 'nested deeper');
  });

  it('does not take exponential time when both it and the value repeat their parts', () => {
    const doubled = (innermost) => nested(60, (part) => ({ left: part, right: part }), innermost);
    expect(listFailures(assert, doubled(1), doubled('bit'))).to.eql([]);
  });

  it('gets the right path for a bad part that comes after good ones', () => {
    expect(() => spec({ a: { b: spec.arrayOf('bit'), c: undefined } })).to.throw(
      'Bad spec at spec.a.c:',
    );
  });

  it("lets a schema's verdict decide a union or a negation", () => {
    const one = createSchema((value) => (value === 1 ? { value } : { issues: [{}] }));
    expect(
      [1, 2].map((value) => listFailures(assert, value, spec.anyOf(one, 'null')).length),
    ).to.eql([0, 1]);
    expect([1, 2].map((value) => listFailures(assert, value, spec.not(one)).length)).to.eql([1, 0]);
  });

  it("follows a schema's path through a symbol, and stops at a value that cannot be read", () => {
    const key = Symbol('key');
    const value = Object.defineProperty({}, key, { get: explode });
    const [{ message }] = assert.validate(
      value,
      createSchema(() => ({ issues: [{ path: [key, 'a'] }] })),
    );
    expect(message).to.equal(
      'value[Symbol(key)] (custom schema) is required; received a value that cannot be read',
    );
  });

  it('gives the full path in the error of a defended function', () => {
    const send = assert.defend(() => {}, [{ to: spec.lengthOf(1) }]);
    expect(expectFailure(() => send({ to: '' })).message).to.equal(
      'arguments[0].to (length 1) is required; received string of length 0',
    );
  });
});
