// The notes and previews that show how two compared values differ.
const { expect } = require('chai');
const fc = require('fast-check');
const { expectFailure, seeded } = require('../support/outcome');
const { hostile } = require('../support/hostile');
const { pairs } = require('../node-assert/values');
const { run } = require('./run');

/**
 * Returns a function that runs the call with values for `a` and `b`, and returns the failure's
 * text.
 */
function explainer(call, options) {
  const check = run(`return (a, b) => ${call};`, options);
  return (a, b) => expectFailure(() => check(a, b)).stack.split('\n    at ')[0];
}

const long = (letter) => `${'x'.repeat(300)}${letter}${'y'.repeat(100)}`;
const numbers = (length) => Array.from({ length }, (_, index) => index);
const throwIfCalled = () => {
  throw new RangeError('a getter ran');
};

describe('two values that failed a comparison', () => {
  const same = explainer('assert(a === b)');
  const around = (letter) => `'…${'x'.repeat(24)}${letter}${'y'.repeat(23)}…'`;

  const ROWS = [
    [
      long('A'),
      long('B'),
      `a and b first differ at index 300:\n    a  ${around('A')}\n    b  ${around('B')}`,
    ],
    ['\u00e9', 'e\u0301', '(\\u00e9 there)'],
    [
      { x: [1, { y: 2 }] },
      { x: [1, { y: 3 }] },
      'a and b first differ at:\n    a.x[1].y  2\n    b.x[1].y  3',
    ],
    [{ text: long('A') }, { text: long('B') }, 'a.text and b.text first differ at index 300:'],
    [new URL(`a:${long('A')}`), new URL(`a:${long('B')}`), 'a and b first differ at index 302:'],
    [numbers(111), numbers(112), 'a[111]  (nothing)\n    b[111]  111'],
    [new Map([['k', [1]]]), new Map([['k', [2]]]), 'a.k[0]  1'],
    [new Set([...numbers(20), -1]), new Set([...numbers(20), -2]), 'b holds -2, and a does not.'],
    [{ x: [1] }, { x: [1] }, 'a and b are equal in content, and are not the same object.'],
    [new Date(0), new Date(0), 'are equal in content'],
    [
      new Set([{ n: 1 }, { n: 2 }]),
      new Set([{ n: 2 }, { n: 1 }]),
      'no difference in what can be read',
    ],
    [
      ...[1, 2].map(() => Object.defineProperty({}, 'x', { get: throwIfCalled, enumerable: true })),
      'no difference in what can be read',
    ],
    [{}, Object.create(null), 'print alike, but have different prototypes.'],
    [Symbol('s'), Symbol('s'), 'a and b print alike, but are not the same.'],
    [NaN, NaN, 'NaN is not equal to itself.'],
  ];
  for (const [index, [a, b, note]] of ROWS.entries()) {
    it(`are told apart, ${index}: ${note.split('\n')[0]}`, () =>
      expect(same(a, b)).to.include(note));
  }

  it('need no note where their previews differ', () => {
    expect(same('one', 'two')).to.match(/b {2}'two'\n$/);
  });

  it('never print alike with no note, for generated values', () => {
    const property = fc.property(pairs, (make) => {
      const [a, b] = make();
      fc.pre(a !== b);
      const [, left, right, note] = /\n {4}a {2}(.*)\n {4}b {2}(.*)\n([^]*)/.exec(same(a, b));
      expect(left !== right || note.trim() !== '').to.equal(true);
    });
    fc.assert(property, seeded(500));
  });

  it('are explained whatever they are', () => {
    for (const value of hostile)
      expect(same(value, { value }))
        .to.match(/\n {4}b {2}\{/)
        .and.have.length.below(2000);
  });

  it("are told apart beside Node's own message, by the rule of the method", () => {
    const told = (method, a, b) =>
      explainer(`assert.${method}(a, b)`, { entry: 'assert-prime' })(a, b);
    expect(told('strictEqual', long('A'), long('B'))).to.include('first differ at index 300');
    expect(told('deepEqual', { x: 1, y: 1 }, { x: '1', y: 2 })).to.include('a.y  1');
    // The long string keeps Node's own diff from being short enough to need no note.
    const more = { x: [0, 1], z: long('A'), y: 1 };
    expect(told('partialDeepStrictEqual', more, { x: [1], y: 2 })).to.include('a.y  1');
    expect(told('notDeepEqual', [1], [1])).not.to.include('a and b');
    const literal = explainer('assert.deepEqual(a, { x: 2 })', { entry: 'assert' })({ x: 1 });
    expect(literal).to.include('a.x         1\n    expected.x  2');
  });

  it('show no contents under reveal: false', () => {
    const hidden = explainer('assert(a === b)', { reveal: false });
    expect(hidden('secret1', 'secret2'))
      .to.include('first differ at index 6.')
      .and.not.include('secret');
    expect(hidden({ secret: 1 }, { secret: 2 }))
      .to.include('differ in content.')
      .and.not.include('secret');
  });
});

describe('a preview', () => {
  const falsy = explainer('assert(!a)');
  class Address extends URL {
    get href() {
      return throwIfCalled();
    }
  }
  const ROWS = [
    [numbers(111), 'Array(111) [ 0, 1, 2, 3, 4, 5, 6, 7, … ]'],
    [{ list: new Set(numbers(9)) }, '{ list: Set(9) { 0, 1, 2, 3, 4, 5, 6, 7, … } }'],
    [new Map(numbers(50).entries()), 'Map(50) { 0 => 0,'],
    [long('A'), "String(401) 'xxx"],
    [new Address('https://example.com/a'), "Address { 'https://example.com/a' }"],
    [new Headers({ a: '1' }), "Headers { 'a' => '1' }"],
    [new Blob(['ab']), "Blob { size: 2, type: '' }"],
    [Uint8Array.of(7).buffer, 'ArrayBuffer { Uint8Array [ 7 ] }'],
    [Object(42), 'Number { 42 }'],
    [/a/gi, 'RegExp { /a/gi }'],
    [{ [Symbol.toStringTag]: 'URL', a: 1 }, '{ a: 1 }'],
  ];
  for (const [value, text] of ROWS)
    it(`shows ${text}`, () => expect(falsy(value)).to.include(`\n    a  ${text}`));
});
