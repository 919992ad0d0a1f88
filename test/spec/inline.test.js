// Specs that are passed straight to `shape` or `validate`, without being compiled by `spec()`.
const { expect } = require('chai');
const library = require('assert-prime');
const { listFailures } = require('../support/specs');
const { nested } = require('../support/outcome');
const { createSchema } = require('../support/schema');

describe('a spec written inline', () => {
  const assert = library._setExports(false);
  const { spec } = assert;

  /** Counts the calls of a predicate in a spec, while a value that passes is checked. */
  function countCalls(value, createSpec) {
    let calls = 0;
    assert.shape(
      value,
      createSpec(() => ++calls),
    );
    return calls;
  }

  it('runs a predicate once for each value that passes', () => {
    const rows = [
      [{ a: 1 }, (leaf) => ({ a: leaf }), 1],
      [[1, 2, 3], (leaf) => spec.arrayOf(leaf), 3],
      [{ a: [[1], [2]] }, (leaf) => spec.exact({ a: spec.arrayOf(spec.arrayOf(leaf)) }), 2],
      [{ a: 1, b: new Set([1]) }, (leaf) => ({ a: leaf, b: spec.setOf(leaf) }), 2],
      [new Map([[1, 2]]), (leaf) => spec.mapOf(leaf, leaf), 2],
    ];
    expect(rows.map(([value, createSpec]) => countCalls(value, createSpec))).to.eql(
      rows.map(([, , calls]) => calls),
    );
  });

  it('lets a stateful check find the one duplicate', () => {
    const seen = new Set();
    const isNew = (id) => !seen.has(id) && seen.add(id);
    assert.register(null, { fresh: { check: isNew } });
    const schema = createSchema((value) => (isNew(value) ? { value } : { issues: [{}] }));
    for (const unique of [isNew, 'fresh', spec(isNew), schema]) {
      seen.clear();
      const failures = assert.validate([1, 2, 1, 3], spec.arrayOf(unique));
      expect(failures.map(({ path }) => path)).to.eql([[2]]);
    }
  });

  it('runs a predicate once when another part of the spec is large', () => {
    const wide = Object.fromEntries(Array.from({ length: 300 }, (_, key) => [key, 'bit?']));
    const value = { id: 1, rows: [Array(100).fill(1)], wide: {} };
    const rows = spec.arrayOf('bit[]');
    expect(countCalls(value, (id) => ({ id, rows, wide: spec.exact(wide) }))).to.equal(1);
  });

  it('does not read an object again each time that it appears in the value', () => {
    let reads = 0;
    const leaf = {
      get id() {
        return ++reads;
      },
    };
    const shared = (levels, length) => nested(levels, (part) => Array(length).fill(part), leaf);
    const lists = (levels) => nested(levels, (part) => spec.arrayOf(part), { id: 'number' });
    for (const [value, source] of [
      [shared(2, 500), lists(2)],
      [shared(4, 30), lists(4)],
      [Array(500).fill({ ...shared(1, 500) }), spec.arrayOf(spec.recordOf(lists(0)))],
    ]) {
      reads = 0;
      assert.shape(value, source);
      expect(reads).to.be.within(1, 1000);
    }
  });

  it('does not take exponential time when a combinator repeats the same parts', () => {
    const doubled = (innermost) => nested(60, (part) => ({ left: part, right: part }), innermost);
    expect(listFailures(assert, doubled(1), spec.optional(doubled('bit')))).to.eql([]);
  });

  it('looks inside a set and a map', () => {
    expect(listFailures(assert, new Set([1]), spec.setOf('object'))).to.eql(['0:object']);
    expect(listFailures(assert, new Map([['a', 1]]), spec.mapOf('defined', 'object'))).to.eql([
      'a:object',
    ]);
  });

  it('is refused for a bad part, even one that the value never reaches', () => {
    const cyclic = {};
    cyclic.self = spec.optional(cyclic);
    const badParts = ['strng', async () => true, function* () {}, class {}, Date, [], cyclic];
    for (const part of badParts) {
      for (const [value, source] of [
        [{}, { a: spec.optional(part) }],
        [[], spec.arrayOf({ a: part })],
        [1, spec.anyOf('bit', part)],
      ]) {
        expect(() => assert.shape(value, source)).to.throw(TypeError, 'Bad spec at spec');
      }
    }
  });

  it('treats a function, pattern or plain object with a ~standard property as a schema', () => {
    const refusing = createSchema(() => ({ issues: [{}] }));
    for (const [value, carrier] of [
      ['a', () => true],
      ['a', /a/],
      [{}, {}],
    ]) {
      const source = spec.tuple(Object.assign(carrier, refusing));
      expect(listFailures(assert, [value], source)).to.eql(['0:custom schema']);
    }
  });

  it('does not change the lastIndex of a global pattern', () => {
    const pattern = Object.assign(/a/g, { lastIndex: 5 });
    expect(listFailures(assert, ['a', 'a'], spec.arrayOf(pattern))).to.eql([]);
    expect(listFailures(assert, 'a', spec.not(Object.freeze(/a/g)))).to.have.length(1);
    expect(pattern.lastIndex).to.equal(5);
  });

  it('uses a type that is registered after the spec was first used', () => {
    const source = spec.arrayOf('email');
    expect(assert.is.shape(['a@example.com'], source)).to.equal(true);
    assert.register(null, { email: { check: (value) => value === 'mine' } });
    expect(assert.is.shape(['a@example.com'], source)).to.equal(false);
  });

  it('ignores an inherited value for a key of Object.prototype', () => {
    for (const key of ['constructor', 'valueOf']) {
      const value = Object.create({ [key]: 1 });
      expect(listFailures(assert, value, { [key]: 'number' })).to.eql([`${key}:number`]);
      expect(listFailures(assert, value, spec.optional({ [key]: 'number' }))).to.eql([
        `${key}:number`,
      ]);
    }
  });
});
