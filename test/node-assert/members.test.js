// Tests the behaviour that is specific to our implementation of `node:assert`, such as its
// messages. against-node.js compares its verdicts with Node 26's.
const { createSecretKey } = require('node:crypto');
const { reactive } = require('@vue/reactivity');
const { expect } = require('chai');
const { loadWithNodeMembers } = require('../support/other-node');
const { expectFailure, firstFrame, passes, thrownBy } = require('../support/outcome');
const portable = require('../support/portable');
const { OBJECTS_WITH_HIDDEN_STATE } = require('./values');

describe('our node:assert functions', () => {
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
      [new URL('a:1'), new URL('a:2'), "at actual.href:\n\n  actual:   'a:1'\n  expected: 'a:2'"],
      [new WeakMap(), new WeakMap(), 'They print alike'],
    ];
    for (const [actual, expected, text] of rows) {
      expect(expectFailure(() => portable.deepStrictEqual(actual, expected)).message).to.include(
        text,
      );
    }
  });

  it("start the stack at the caller's line, and keep assert-plus's message for a type", async () => {
    const calls = [
      () => portable(0),
      () => portable.strict.equal(1, '1'),
      () => portable.throws(() => {}),
      () => portable.bit(2, 'b'),
    ];
    const errors = [
      ...calls.map(expectFailure),
      await portable.rejects(async () => {}).catch((error) => error),
    ];
    for (const error of errors) {
      expect(error).to.be.instanceOf(portable.AssertionError);
      expect(firstFrame(error)).to.include(__filename);
    }
    expect(errors[3].message).to.equal('b (bit) is required');
  });

  it('compare the real contents of an object, whatever its tag or methods say', () => {
    const tagged = (value, tag) => Object.defineProperty(value, Symbol.toStringTag, { value: tag });
    class Hiding extends Map {
      get size() {
        return 0;
      }
      *keys() {}
    }
    const unequal = [
      [new Proxy(new Map([[1, 1]]), {}), new Map([[2, 2]])],
      [new Proxy(new Map([[1, 1]]), {}), new Proxy(new Map([[1, 1]]), {})],
      [1, 2].map((n) => tagged(new Map([[n, n]]), 'Object')),
      [1, 2].map((n) => new Hiding([[n, n]])),
      [1, 2].map((n) => Object.setPrototypeOf(new Set([n]), Map.prototype)),
      ...['Map', 'Date', 'KeyObject', 'Uint8Array'].map((tag) => [
        tagged({ a: 1 }, tag),
        tagged({ a: 2 }, tag),
      ]),
      ...OBJECTS_WITH_HIDDEN_STATE.map((make) => [make(1), make(2)]),
    ];
    for (const [index, pair] of unequal.entries()) {
      expect(passes(portable.deepStrictEqual, ...pair), `pair ${index}`).to.equal(false);
    }
    const readable = [
      () => reactive(new Map([[1, 2]])),
      () => new Headers({ a: 1 }),
      () => new Proxy(Error('a'), {}),
      () => createSecretKey('a'),
    ];
    for (const make of readable)
      expect(passes(portable.deepStrictEqual, make(), make()), `${make}`).to.equal(true);
  });

  it('work after the array iterator is patched', () => {
    const { strictEqual, deepStrictEqual, partialDeepStrictEqual, ok, match, throws } = portable;
    const createValue = (n) => [
      { set: new Set([{ n }, {}]), map: new Map([[{}, 1]]), error: Error('a') },
    ];
    const [one, same, other] = [1, 1, 2].map(createValue);
    const createCalls = (value, n) => [
      () => strictEqual(1, n),
      () => ok(n === 1, '%s', n),
      () => match(String(n), /1/),
      () => throws(() => ok(0), { actual: n - 1 }),
      () => deepStrictEqual(one, value),
      () => partialDeepStrictEqual(one, value),
    ];
    const calls = [...createCalls(same, 1), ...createCalls(other, 2)];
    const iterator = Array.prototype[Symbol.iterator];
    Array.prototype[Symbol.iterator] = function* () {};
    const errors = calls.map(thrownBy);
    Array.prototype[Symbol.iterator] = iterator;
    expect(errors.map((error) => error?.name)).to.eql([
      ...Array(6),
      ...Array(6).fill('AssertionError'),
    ]);
  });

  it('pair the records of two sets without comparing each with every other', () => {
    let reads = 0;
    const createRecords = (side) =>
      Array.from({ length: side ** 2 }, (_, n) => ({
        get x() {
          return (reads++, n % side);
        },
        y: Math.floor(n / side),
      }));
    for (const name of ['deepEqual', 'deepStrictEqual', 'partialDeepStrictEqual']) {
      reads = 0;
      portable[name](new Set(createRecords(30)), new Set(createRecords(30).reverse()));
      expect(reads).to.be.within(900, 900 * 5);
    }
  });

  it('can be disabled and observed', () => {
    const errors = [];
    const [disabled, observing] = [
      portable._setExports(true),
      portable.observe((error) => errors.push(error)),
    ];
    for (const each of [disabled, observing]) {
      each.deepEqual(1, 2);
      new each.Assert().equal(1, 2);
    }
    expect(errors.map(({ operator }) => operator)).to.eql(['deepEqual', 'strictEqual']);
  });
});

describe('partialDeepStrictEqual, on a Node that has none', () => {
  const assert = loadWithNodeMembers({ partialDeepStrictEqual: undefined });
  const cyclic = (extra) => ((value) => Object.assign(value, { value }))({ ...extra });
  const symbol = Symbol();
  // In each pair, the first value contains the second, but the second does not contain the first.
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

  it('passes a value that contains the expected one', () => {
    for (const [more, less] of pairs) {
      const verdicts = [
        passes(assert.partialDeepStrictEqual, more, less),
        passes(assert.partialDeepStrictEqual, less, more),
      ];
      expect(verdicts).to.eql([true, false]);
    }
  });

  it('fails a value that differs', () => {
    const factories = [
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
    for (const make of factories) {
      expect([1, 2].map((n) => passes(assert.partialDeepStrictEqual, make(1), make(n)))).to.eql([
        true,
        false,
      ]);
    }
  });

  it("fails with Node's class, and accepts each kind of message", () => {
    const getError = (...message) =>
      thrownBy(() => assert.partialDeepStrictEqual(1, 2, ...message));
    const mine = new RangeError();
    expect(getError())
      .to.be.instanceOf(assert.AssertionError)
      .and.include({ actual: 1, operator: 'partialDeepStrictEqual', generatedMessage: true });
    expect(firstFrame(getError())).to.include(__filename);
    expect([
      getError('%s %d%% %i', 'a', '1', 2.5, 3).message,
      getError((a, b) => `${a}${b}`).message,
      getError(mine),
    ]).to.eql(['a 1% 2 3', '12', mine]);
    expect([getError(5).code, getError(mine, 1).code]).to.eql([
      'ERR_INVALID_ARG_TYPE',
      'ERR_AMBIGUOUS_ARGUMENT',
    ]);
  });
});
