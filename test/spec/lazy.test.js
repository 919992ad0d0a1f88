const { expect } = require('chai');
const { expectFailure, nested } = require('../support/outcome');
const { describeForEntries, listFailures, warmUp } = require('../support/specs');

describeForEntries('spec.lazy', (assert) => {
  const { spec } = assert;

  it('lets a plain or a compiled spec refer to itself', () => {
    const Plain = { n: 'uint', next: spec.optional(spec.lazy(() => Plain)) };
    const Compiled = spec({ n: 'uint', next: spec.optional(spec.lazy(() => Compiled)) });
    const createList = (last) => nested(2, (next) => ({ n: 1, next }), last);
    for (const Link of [Plain, Compiled, spec.exact(Plain), { ...Plain }]) {
      expect(listFailures(assert, createList(), Link)).to.eql([]);
      expect(listFailures(assert, createList('junk'), Link)).to.eql(['next.next:object']);
      expect(listFailures(assert, createList({ n: -1 }), Link)).to.eql(['next.next.n:uint']);
    }
  });

  it('lets two plain specs refer to each other, also on cyclic data', () => {
    const Author = { name: 'string', books: spec.arrayOf(spec.lazy(() => Book)) };
    const Book = { title: 'string', author: spec.lazy(() => Author) };
    const author = { name: 'Ada', books: [] };
    author.books.push({ title: 'Notes', author });
    expect(listFailures(assert, author, Author)).to.eql([]);
    author.books.push({ title: 7, author });
    expect(listFailures(assert, author, Author)).to.include('books.1.title:string');
  });

  it('takes any spec, with the names of the place where it is used', () => {
    for (const result of ['uint', 7, (value) => value === 7, spec('uint')]) {
      const Lazy = spec.lazy(() => result);
      expect([7, 'a'].map((value) => listFailures(assert, value, Lazy).length)).to.eql([0, 1]);
    }
    const { is } = assert.extend({ tree: { kids: spec.lazy(() => 'tree[]') } });
    expect([is.tree({ kids: [{ kids: [] }] }), is.tree({ kids: [{}] })]).to.eql([true, false]);
  });

  it('finds a name in its own module, if the module that uses it has no such type', () => {
    const Money = assert.extend({ money: 'uint' }).spec.lazy(() => 'money');
    expect([1, -1].map((value) => assert.is.shape(value, Money))).to.eql([true, false]);
  });

  it('changes no verdict on the key of a record', () => {
    const later = (source) => spec.lazy(() => source);
    for (const key of [
      spec.allOf('uint', later(spec.not(/^4/))),
      spec.allOf('uint', spec.not(later(/^4/))),
      spec.allOf(spec.not(/^4/), later('uint')),
    ]) {
      const { is } = spec.recordOf(key, 'string');
      expect([is({ 404: 'a' }), is({ 200: 'a' })]).to.eql([false, true]);
    }
  });

  it('calls the function once, at first use', () => {
    const calls = [];
    const Lazy = spec.lazy((...args) => (calls.push(args), 'uint'));
    const Row = spec({ id: Lazy });
    expect(calls).to.eql([]);
    listFailures(assert, { id: 1 }, Row);
    listFailures(assert, 'a', Lazy);
    expect(calls).to.eql([[]]);
  });

  it('can build a new spec for each level', () => {
    const treeOf = (leaf) => ({ leaf, kids: spec.arrayOf(spec.lazy(() => treeOf(leaf))) });
    const tree = { leaf: 1, kids: [{ leaf: 2, kids: [{ leaf: 'a', kids: [] }] }] };
    expect(listFailures(assert, tree, treeOf('uint'))).to.eql(['kids.0.kids.0.leaf:uint']);
  });

  it('is chosen by its tag as the branch of a union', () => {
    const Node = spec.anyOf(
      spec.lazy(() => ({ type: "'leaf'", size: 'uint' })),
      spec.lazy(() => ({ type: "'pair'", left: Node })),
    );
    const value = { type: 'pair', left: { type: 'leaf', size: -1 } };
    expect(listFailures(assert, value, Node)).to.eql(['left.size:uint']);
  });

  it('is a TypeError if the result is no spec, even under not', () => {
    expect(() => spec.lazy('uint')).to.throw(TypeError, '"fn"');
    for (const result of [undefined, [], 'unit8', Map, Promise.resolve('uint')]) {
      const Lazy = spec.lazy(() => result);
      for (const source of [Lazy, spec.not(Lazy), spec.anyOf(Lazy, 'uint')]) {
        expect(() => assert.is.shape(1, source)).to.throw(TypeError, 'Bad spec at result');
        expect(() => warmUp(spec(source))(1)).to.throw(TypeError, 'Bad spec at result');
      }
    }
  });

  it('is a TypeError if it is defined as itself', () => {
    const Itself = spec.anyOf(
      'string',
      spec.lazy(() => Itself),
    );
    expect(Itself.is('a')).to.equal(true);
    expect(() => Itself.is(1)).to.throw(TypeError, 'spec.lazy() returns a spec that is defined as');
  });

  it('can be defined again after it has been used', () => {
    const shared = assert._setExports(false);
    const Link = { next: spec.optional(spec.lazy(() => Link)) };
    shared.define('link', Link);
    shared.link({ next: { next: {} } });
    expect(() => shared.define('link', Link)).not.to.throw();
    expect(() => shared.define('link', { next: spec.optional(spec.lazy(() => 'bit')) })).to.throw();
  });
});

describeForEntries('the children of one parent', (base) => {
  const { spec } = base;

  /** Counts how often the check reads a child's parent, which must be linear in the children. */
  function countReads(check, size) {
    let reads = 0;
    const parent = { kids: [] };
    const get = () => (reads++, parent);
    for (let index = 0; index < size; index++)
      parent.kids.push(Object.defineProperty({}, 'parent', { get }));
    expect(check(parent.kids)).to.equal(true);
    return reads;
  }

  const assert = base.extend({ kid: { parent: 'par' }, par: { kids: 'kid[]' } });
  const Kid = { parent: spec.lazy(() => ({ kids: spec.arrayOf(Kid) })) };
  const checks = {
    'the array form of a named type': assert.is.arrayOfKid,
    'the optional array form': assert.is.optionalArrayOfKid,
    'a lazy spec': spec.arrayOf(Kid).is,
    'a named type with a lazy spec': base.extend({ kid: Kid }).is.arrayOfKid,
    'a named type with no cycle': base.extend({
      kid: { parent: { kids: spec.arrayOf({ parent: 'object' }) } },
    }).is.arrayOfKid,
  };
  for (const [title, check] of Object.entries(checks)) {
    it(`are each read a few times by ${title}`, () => {
      expect(countReads(check, 500)).to.be.below(500 * 6);
    });
  }

  it('fail with the index of the first bad one', () => {
    const kids = [{ parent: { kids: [] } }, { parent: { kids: [1] } }];
    expect(expectFailure(() => assert.arrayOfKid(kids, 'kids')).path).to.equal(
      'kids[1].parent.kids[0]',
    );
    expect(assert.is.arrayOfKid({ length: 0 })).to.equal(false);
  });
});
