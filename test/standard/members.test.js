// The verdicts are compared with Node 26's in against-node.js. This holds what is ours alone.
const { expect } = require('chai');
const assert = require('assert-prime');
const { failureOf, firstFrame, passes, thrownBy } = require('../support/outcome');
const portable = require('../support/portable');

describe('the members where there is no node:assert', () => {
  it('show where two values first differ', () => {
    const long = 'x'.repeat(500);
    const rows = [
      [
        { a: [1, { b: 2 }] },
        { a: [1, { b: 3 }] },
        'at actual.a[1].b:\n\n  actual:   2\n  expected: 3',
      ],
      [{ a: 1, b: 1 }, { a: 1 }, 'at actual.b:\n\n  actual:   1\n  expected: (nothing)'],
      [new Map([['k', [1]]]), new Map([['k', [2]]]), 'at actual.k[0]:'],
      [new Set([1]), new Set([2]), 'actual:   (nothing)\n  expected: 2'],
      [Int16Array.of(1, 2), Int16Array.of(1, 3), 'at actual[1]:\n\n  actual:   2\n  expected: 3'],
      [`${long}a`, `${long}b`, "from character 500 on\n\n  actual:   'a'"],
      [new WeakMap(), new WeakMap(), 'They print alike'],
    ];
    for (const [actual, expected, text] of rows) {
      expect(failureOf(() => portable.deepStrictEqual(actual, expected)).message).to.include(text);
    }
  });

  it("fail from the caller's line, with assert-plus's short messages beside them", async () => {
    const calls = [
      () => portable(0),
      () => portable.strict.equal(1, '1'),
      () => portable.throws(() => {}),
      () => portable.bit(2, 'b'),
    ];
    const errors = [
      ...calls.map(failureOf),
      await portable.rejects(async () => {}).catch((error) => error),
    ];
    for (const error of errors) {
      expect(error).to.be.instanceOf(portable.AssertionError);
      expect(firstFrame(error)).to.include(__filename);
    }
    expect(errors[3].message).to.equal('b (bit) is required');
  });

  it('heed the switch and observe', () => {
    const errors = [];
    const [off, soft] = [
      portable._setExports(true),
      portable.observe((error) => errors.push(error)),
    ];
    for (const each of [off, soft]) {
      each.deepEqual(1, 2);
      new each.Assert().equal(1, 2);
    }
    expect(errors.map(({ operator }) => operator)).to.eql(['deepEqual', 'strictEqual']);
  });
});

describe('partialDeepStrictEqual, on a Node that has none', () => {
  const cyclic = (extra) => ((value) => Object.assign(value, { value }))({ ...extra });
  const symbol = Symbol();
  // The first of each pair holds the second, and not the other way round.
  const pairs = [
    [{ a: { b: 1, c: 2 }, [symbol]: 1 }, { a: { b: 1 } }],
    [
      [1, 2, 3],
      [1, 3],
    ],
    [Object.assign([1], { a: 1 }), [1]],
    [new Set([{ a: 1, b: 1 }, { a: 1, c: 1 }, 1]), new Set([{ a: 1 }, { b: 1 }, 1])],
    [
      new Map([
        ['k', { a: 1 }],
        [{ a: 1 }, 2],
      ]),
      new Map([
        ['k', {}],
        [{}, 2],
      ]),
    ],
    [Uint8Array.of(1, 2, 3), Uint8Array.of(1, 3)],
    [new DataView(new ArrayBuffer(2)), new DataView(new ArrayBuffer(1))],
    [new Error('a', { cause: 1 }), new Error()],
    [cyclic({ a: 1 }), cyclic()],
  ];

  it('passes what holds the expected value', () => {
    for (const [more, less] of pairs) {
      const verdicts = [
        passes(assert.partialDeepStrictEqual, more, less),
        passes(assert.partialDeepStrictEqual, less, more),
      ];
      expect(verdicts).to.eql([true, false]);
    }
  });

  it('fails what differs', () => {
    const makers = [
      (n) => [n],
      (n) => new Date(n),
      (n) => RegExp(n),
      (n) => new URL(`a:${n}`),
      Object,
      (n) => new Set([[n]]),
      (n) => new Map([[1, n]]),
      (n) => Error(n),
      (n) => Uint8Array.of(n),
    ];
    for (const make of makers) {
      expect([1, 2].map((n) => passes(assert.partialDeepStrictEqual, make(1), make(n)))).to.eql([
        true,
        false,
      ]);
    }
  });

  it("fails with Node's class, and takes each kind of message", () => {
    const errorOf = (...message) => thrownBy(() => assert.partialDeepStrictEqual(1, 2, ...message));
    const mine = new RangeError();
    expect(errorOf())
      .to.be.instanceOf(assert.AssertionError)
      .and.include({ actual: 1, operator: 'partialDeepStrictEqual', generatedMessage: true });
    expect(firstFrame(errorOf())).to.include(__filename);
    expect([
      errorOf('%s %d%% %i', 'a', '1', 2.5, 3).message,
      errorOf((a, b) => `${a}${b}`).message,
      errorOf(mine),
    ]).to.eql(['a 1% 2 3', '12', mine]);
    expect([errorOf(5).code, errorOf(mine, 1).code]).to.eql([
      'ERR_INVALID_ARG_TYPE',
      'ERR_AMBIGUOUS_ARGUMENT',
    ]);
  });
});
