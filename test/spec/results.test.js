// What the result of a predicate or of a registered check means, when it is not a boolean.
const { expect } = require('chai');
const fc = require('fast-check');
const _ = require('lodash');
const v = require('valibot');
const { z } = require('zod');
const { expectFailure, nested, passes, seeded, thrownBy } = require('../support/outcome');
const { describeForEntries, listFailures } = require('../support/specs');

describeForEntries('the result of a check', (assert) => {
  const { spec } = assert;
  const Link = spec({ n: 'uint', next: spec.optional(() => Link) });
  const createList = (length, last) => nested(length, (next) => ({ n: 1, next }), last);

  /** Returns the verdict, which must be the same for a predicate and for each way to add a type. */
  function judge(check, value) {
    const shared = assert._setExports(false).register(null, { mine: { check } });
    const verdict = listFailures(assert, value, check).length === 0;
    const others = [
      shared.is.mine(value),
      shared.is.arrayOfMine([value]),
      listFailures(shared, { value }, { value: 'mine' }).length === 0,
      passes(assert.register({}, { mine: { check } }).mine, value),
      passes(assert.extend({ mine: { check } }).mine, value),
    ];
    expect(others).to.eql(others.map(() => verdict));
    return verdict;
  }

  it('is applied to the value if it is a spec or a schema', async () => {
    const { type } = await import('arktype');
    const results = [
      spec('string'),
      spec.optional('string'),
      z.string(),
      v.string(),
      type('string'),
    ];
    for (const check of [...results.map((result) => () => result), z.string, v.string]) {
      expect([judge(check, 'a'), judge(check, 1)]).to.eql([true, false]);
    }
  });

  it('fails if it is a parse result with issues', async () => {
    const { type } = await import('arktype');
    const Text = type('string');
    for (const check of [
      (value) => z.string().safeParse(value),
      (value) => v.safeParse(v.string(), value),
      (value) => Text(value),
      (value) => thrownBy(() => z.string().parse(value)) ?? true,
      (value) => thrownBy(() => v.parse(v.string(), value)) ?? true,
      ...[spec('string'), z.string(), v.string(), Text].map(
        (schema) => (value) => schema['~standard'].validate(value),
      ),
    ]) {
      expect([judge(check, 'a'), judge(check, 1)]).to.eql([true, false]);
    }
  });

  it('passes if it is any other truthy value', () => {
    const strict = new Proxy({}, { get: () => expect.fail(), has: () => expect.fail() });
    const results = [
      'no',
      new Error(),
      {},
      [],
      { issues: [] },
      { issues: [1] },
      { error: 1 },
      { name: 'a', issues: [{ message: 'bug' }] },
      { message: 'Fix the build', issues: [{ message: 'bug' }] },
      { id: 1, error: { issues: [{ message: 'bug' }] } },
      { success: true, issues: [{ message: 'warning' }] },
      Object.assign(new (class Repository {})(), { issues: [{ message: 'bug' }] }),
      strict,
    ];
    for (const result of results) expect(judge(() => result, 1)).to.equal(true);
    expect([judge((s) => s.match(/b/), 'abc'), judge(Boolean, 0)]).to.eql([true, false]);
  });

  it('passes if it is the value itself, or one of its own properties', () => {
    for (const held of [z.string(), spec('string'), z.string().safeParse(1)]) {
      const withGetter = Object.defineProperty({}, 'held', { get: () => held });
      for (const holder of [{ held }, withGetter]) {
        expect(assert.is.shape(holder, (o) => o.held)).to.equal(true);
      }
      expect(judge((value) => value, held)).to.equal(true);
    }
  });

  it('is applied without a look at the value, if the check has no parameters', () => {
    expect(listFailures(assert, { n: 1, next: { n: 'bad', schema: Link } }, Link)).to.eql([
      'next.n:uint',
    ]);
    const Anything = spec('object');
    const unlisted = new Proxy({}, { ownKeys: () => (isListed = true) });
    let isListed = false;
    expect([assert.is.shape(unlisted, () => Anything), isListed]).to.eql([true, false]);
  });

  it('stands if it is a rejection, though the check would pass when run again', () => {
    const script = /<script/g;
    const Text = spec({ text: (text) => !script.test(text) });
    const value = { text: '<script>' };
    expect(passes(assert.shape, value, Text)).to.equal(false);
    expect(
      passes(
        assert.defend(() => {}, [Text]),
        value,
      ),
    ).to.equal(false);
    expect(assert.validate(value, Text)).to.have.length(1);
    expect(Text['~standard'].validate(value).issues).to.have.length(1);
  });

  it('gives recursion, with the path of the bad value', () => {
    expect(listFailures(assert, createList(3), Link)).to.eql([]);
    expect(listFailures(assert, { n: 1, next: 'junk' }, Link)).to.eql(['next:object']);
    expect(listFailures(assert, createList(2, { n: -1 }), Link)).to.eql(['next.next.n:uint']);
    const Either = spec.anyOf('string', () => Link);
    expect(listFailures(assert, { n: 'x' }, Either)).to.eql(['n:uint']);
    const { link } = assert.extend({ link: { check: () => Link } });
    expect(expectFailure(() => link(createList(1, {}), 'list')).path).to.equal('list.next.n');
  });

  it('gives recursion if it is the plain spec that contains the predicate', () => {
    const Plain = { n: 'uint', next: spec.optional(() => Plain) };
    const cyclic = { n: 1 };
    cyclic.next = cyclic;
    expect([createList(3), cyclic].map(spec(Plain).is)).to.eql([true, true]);
    expect(listFailures(assert, createList(2, 'junk'), Plain)).to.eql(['next.next:object']);
  });

  it('gives recursion through a copy of that spec, whatever was called before', () => {
    const Plain = { n: 'uint', next: spec.optional(() => Plain) };
    const listVerdicts = (value) =>
      [Plain, spec.exact(Plain), { ...Plain }].map((each) => assert.is.shape(value, each));
    expect(listVerdicts(createList(1, 'junk'))).to.eql([false, false, false]);
    expect([Plain.next.is('junk'), Plain.next.is(createList(2))]).to.eql([false, true]);
    expect(listVerdicts(createList(1, 'junk'))).to.eql([false, false, false]);
    expect(listVerdicts(createList(3))).to.eql([true, true, true]);
  });

  it('is just truthy if it is the plain result of a memoised lookup', () => {
    const records = { a: { role: 'string' }, b: { name: 'Bo', tags: [] } };
    const find = _.memoize((key) => records[key]);
    records.b.find = find;
    expect([find.length, ...['a', 'b', 'c'].map((key) => judge(find, key))]).to.eql([
      0,
      true,
      true,
      false,
    ]);
  });

  it("looks up a returned combinator's names where the predicate was given", () => {
    const { is } = assert.extend({ id: 'uint', row: { ids: () => spec.arrayOf('id') } });
    expect([is.row({ ids: [1] }), is.row({ ids: [-1] })]).to.eql([true, false]);
    expect(() => assert.is.shape([], () => spec.arrayOf('id'))).to.throw(
      TypeError,
      'Bad spec at result: unknown type "id"',
    );
  });

  it("reads a combinator's names where it is used, even after its `is` has run", () => {
    const [List, Compiled] = [spec.arrayOf('email'), spec(spec.arrayOf('email'))];
    const value = ['a@example.org'];
    expect(List.is(value)).to.equal(true);
    const { is } = assert.extend({ email: /@example\.com$/, list: List, compiled: Compiled });
    expect([is.list(value), is.shape(value, List)]).to.eql([false, false]);
    expect([is.compiled(value), is.shape(value, Compiled)]).to.eql([true, true]);

    const Ids = assert.extend({ id: 'uint' }).spec.arrayOf('id');
    expect([is.shape([1], Ids), Ids.is([1]), is.shape([-1], Ids)]).to.eql([true, true, false]);
  });

  it('uses a replaced type in a combinator, whether or not its `is` has run', () => {
    const shared = assert._setExports(false);
    shared.define('id', 'uint');
    const [Used, Unused] = [shared.spec.arrayOf('id'), shared.spec.arrayOf('id')];
    expect(Used.is([1])).to.equal(true);
    shared.define('id', 'string', { replace: true });
    for (const List of [Used, Unused])
      expect([shared.is.shape([1], List), List.is([1]), List.is(['a'])]).to.eql([
        false,
        false,
        true,
      ]);
  });

  it('agrees with a defined type on random cyclic graphs', () => {
    const types = (red, node) => ({
      red: { red: 'bit', to: spec.arrayOf(node) },
      node: spec.anyOf({ to: spec.arrayOf(red), blue: 'bit' }, red),
    });
    const model = assert.extend(types('red', 'node'));
    const lazy = types(
      () => Red,
      () => lazy.node,
    );
    const Red = spec(lazy.red);
    const colour = fc.constantFrom(1, 1, 1, 2);
    const row = fc.tuple(colour, colour, fc.array(fc.nat(5), { maxLength: 3 }));
    const verdicts = new Set();
    const property = fc.property(fc.array(row, { minLength: 6, maxLength: 6 }), (rows) => {
      const nodes = rows.map(([red, blue]) => ({ red, blue }));
      nodes.forEach((node, index) => (node.to = rows[index][2].map((target) => nodes[target])));
      for (const node of nodes) {
        verdicts.add(model.is.red(node));
        expect(Red.is(node)).to.equal(model.is.red(node));
        expect(assert.validate(node, Red, { limit: 3 }).length === 0).to.equal(model.is.red(node));
      }
    });
    fc.assert(property, seeded(150));
    expect(verdicts.size).to.equal(2);
  });

  it('checks a shared object once, and ends on cyclic or very deep data', () => {
    const cyclic = { n: 1 };
    cyclic.next = cyclic;
    const shared = assert._setExports(false).register(null, { link: { check: () => Registered } });
    const Registered = shared.spec({ n: 'uint', next: 'link?' });
    const createLink = () => spec.exact({ n: 'uint', next: spec.optional(createLink) });
    const isTooDeep = (action) => /deeper than the limit/.test(thrownBy(action).message);
    for (const is of [Link.is, shared.is.link]) {
      expect([is(cyclic), is(createList(1000))]).to.eql([true, true]);
      expect(isTooDeep(() => is(createList(100000)))).to.equal(true);
    }
    expect(isTooDeep(() => createLink().is(cyclic))).to.equal(true);

    const Tree = spec({ left: spec.optional(() => Tree), right: spec.optional(() => Tree) });
    expect(Tree.is(nested(200, (both) => ({ left: both, right: both })))).to.equal(true);
  });

  it('is a TypeError if it leads back to the same check of the same value', () => {
    const Itself = spec.anyOf('string', () => Itself);
    const createItself = () => spec.anyOf('string', createItself);
    const loop = assert.extend({ a: 'b', b: spec.anyOf('string', () => spec.optional('a')) });
    for (const is of [Itself.is, createItself().is, loop.is.a]) {
      expect(is('text')).to.equal(true);
      expect(() => is(1)).to.throw(
        TypeError,
        'a predicate returns a spec that is defined as itself',
      );
    }
  });
});
