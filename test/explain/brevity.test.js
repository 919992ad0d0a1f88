// An explanation says each fact once, and leaves out what would not help.
const { expect } = require('chai');
const { expectFailure } = require('../support/outcome');
const { run } = require('./run');

/** The message and the explanation of this call's failure. The call may use `a` and `b`. */
function printed(call, a, b) {
  const check = run(`return (a, b) => ${call};`, { entry: 'node:assert/strict' });
  return expectFailure(() => check(a, b)).stack.split('\n    at ')[0];
}

const objectWithKeys = (count, value = 0) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`key${index}`, value]));

describe('the note on where two values first differ', () => {
  const compare = (a, b) => printed('assert.deepEqual(a, b)', a, b);

  it("is left out if Node's short diff shows the place", () => {
    for (const [a, b] of [
      [{ x: [1, 2] }, { x: [1, 3] }],
      [{ x: 1 }, { x: 1, y: 2 }],
      [`${'line\n'.repeat(8)}one\n`, `${'line\n'.repeat(8)}two\n`],
    ]) {
      expect(compare(a, b)).to.include('+ actual - expected').and.not.include('first differ');
    }
  });

  it('stays if the diff is long or wide', () => {
    expect(compare(objectWithKeys(30, 1), objectWithKeys(30, 2))).to.include('a.key0  1');
    const [a, b] = ['A', 'B'].map((letter) => ({ text: 'x'.repeat(200) + letter }));
    expect(compare(a, b)).to.include('first differ at index 200');
  });

  it('stays if the lines of the diff look alike', () => {
    expect(compare({ name: '\u00e9' }, { name: 'e\u0301' })).to.include('(\\u00e9 there)');
    expect(compare({ f: () => 1 }, { f: () => 2 })).to.include('print alike');
  });

  it('stays if the message has no diff', () => {
    expect(printed('assert(a === b)', { x: 1 }, { x: 2 })).to.include('first differ at');
  });
});

describe('a quoted call', () => {
  it('keeps its first three lines and its last, if it has more than five', () => {
    const call = `assert.deepEqual(a, [\n  1,\n  2,\n  3,\n  4,\n  5,\n])`;
    expect(printed(call, [])).to.include(
      '\n  assert.deepEqual(a, [\n    1,\n    2,\n    …\n  ])\n\n    a  []',
    );
  });

  it('is cut if it is one very long line', () => {
    expect(printed(`assert(a === '${'x'.repeat(500)}')`, 1)).to.match(/\n {2}assert.{154}…\n/);
  });
});

describe('the row of an argument that is too long to quote', () => {
  const render = (last = '') => `String({\n${'  key: 1,\n'.repeat(30)}${last}})`;
  const ROW = '\n    String({ key: 1,';

  it("is left out if Node's message has its value", () => {
    expect(printed(`assert.equal(${render()}, 'x')`)).to.match(/\n {2}\}\), 'x'\)\s*$/);
    expect(printed(`assert.equal('x', ${render('last: a')})`, 7))
      .to.include('\n    a  7')
      .and.not.include(ROW);
  });

  it('stays if nothing else shows its value', () => {
    expect(printed(`assert.equal(${render()}, 'x', 'mine')`)).to.include(ROW);
    expect(printed(`assert(${render()} === 'x')`)).to.include(ROW);
  });
});

describe('the row of the object that a part belongs to', () => {
  const context = { ...objectWithKeys(20), status: 404, has: () => false };
  const OBJECT_ROW = /\n {4}a {2}/;

  for (const call of ['assert(a.status === 200)', 'assert(a.has(1))', 'assert(a[b])']) {
    it(`is left out if its preview is cut before the key: ${call}`, () => {
      expect(printed(call, context, 'none'))
        .to.match(/\n {4}a[.[]/)
        .and.not.match(OBJECT_ROW);
    });
  }

  it('stays if its preview reaches the key, or is complete', () => {
    expect(printed('assert(a.key1)', context)).to.match(OBJECT_ROW);
    expect(printed('assert(a.misspelt)', { key: 1 })).to.match(OBJECT_ROW);
  });

  it('stays for a collection, and for an object that is itself compared', () => {
    expect(printed('assert(a.includes(b))', Array(50).fill(0), 1)).to.include('Array(50)');
    expect(printed('assert(a.status && a === b)', context, 1)).to.match(OBJECT_ROW);
  });
});
