const { runInNewContext } = require('node:vm');
const { expect } = require('chai');
const assert = require('assert-prime');
const { expectFailure, passes } = require('../support/outcome');
const { listFailures } = require('../support/specs');

// What TypeScript emits for a numeric enum, and for an enum with both numbers and strings.
const Level = { 0: 'Low', 1: 'High', Low: 0, High: 1 };
const Mixed = { 0: 'Low', Low: 0, Named: 'Low', A: 'B', B: 'A' };

const day = (number) => new Date(Date.UTC(2030, 0, number));
const INVALID_DATE = new Date(NaN);

// Each case has the name of a check, its parameters, its `expected` text, values that pass, and
// values that fail.
const cases = [
  ['instanceOf', [Error], 'instance of Error', [new TypeError()], [{}, null]],
  ['instanceOf', [Map.bind()], 'instance of bound Map', [new Map()], [{}]],
  ['instanceOf', [(() => class {})()], 'instance of a class', [], [{}]],
  ['oneOf', [['a', NaN]], 'one of 2 choices', ['a', NaN], ['b', undefined]],
  ['oneOf', [new Set([1, 2, 3])], 'one of 3 choices', [1], ['1']],
  ['oneOf', [Level], 'one of 2 choices', [0, 1], ['Low', 2]],
  ['oneOf', [Mixed], 'one of 4 choices', [0, 'Low', 'A', 'B'], ['Named']],
  ['inRange', [1, 3], 'number from 1 to 3', [1, 2.5, 3], [0.9, 3.1, NaN, '2']],
  ['inRange', [2, 2], 'number from 2 to 2', [2], [3]],
  ['inRange', [0n, 9n], 'bigint from 0 to 9', [0n, 5n, 9n], [-1n, 10n, 5, '5']],
  [
    'inRange',
    [day(2), day(4)],
    'date from 2030-01-02T00:00:00.000Z to 2030-01-04T00:00:00.000Z',
    [day(2), day(4), runInNewContext(`new Date(${+day(3)})`)],
    [day(1), day(5), +day(3), day(3).toJSON(), INVALID_DATE],
  ],
  ['inRange', [0, -1], 'number from 0 to -1', [], [0, -1, -0.5]],
  ['lessThan', [3], 'number less than 3', [2.9, -Infinity], [3, 4, NaN, '2', 2n, null, [], day(1)]],
  ['lessThan', [3n], 'bigint less than 3', [2n], [3n, 2, Object(2n)]],
  ['lessThanOrEqual', [3], 'number less than or equal to 3', [2, 3], [3.1, NaN, Object(2), true]],
  ['greaterThan', [0], 'number greater than 0', [0.1, Infinity], [0, -0, NaN, '1']],
  ['greaterThan', [2n ** 64n], `bigint greater than ${2n ** 64n}`, [2n ** 64n + 1n], [2n ** 64n]],
  [
    'greaterThanOrEqual',
    [day(2)],
    'date greater than or equal to 2030-01-02T00:00:00.000Z',
    [day(2), day(3)],
    [day(1), INVALID_DATE, Infinity, { getTime: () => Infinity }, Object.create(Date.prototype)],
  ],
  ['closeTo', [1, 0.5], 'number within 0.5 of 1', [0.5, 1, 1.5], [0.4, 1.6, NaN, '1']],
  ['closeTo', [Infinity, 0], 'number within 0 of Infinity', [Infinity], [1, -Infinity]],
  [
    'lengthOf',
    [2],
    'length 2',
    ['ab', [1, 2], new Set([1, 2]), Buffer.alloc(2)],
    ['a', [1, 2, 3], 2, null, (a, b) => a + b],
  ],
  [
    'hasKeys',
    [['a', 'name']],
    'object with keys "a", "name"',
    [{ a: undefined, name: 1 }, Object.assign(() => {}, { a: 1 })],
    [{ a: 1 }, Object.create({ a: 1, name: 1 }), null],
  ],
  ['hasKeys', [['length']], 'object with keys "length"', [[]], ['text']],
  [
    'contains',
    ['b'],
    'containing string of length 1',
    ['abc', ['b'], new Set('b')],
    ['a', ['abc'], { b: 1 }, null, new Map([['b', 1]])],
  ],
  ['contains', [1], 'containing number 1', [[1], Uint8Array.of(1)], ['1', ['1']]],
  ['sameKind', [[]], 'array', [[1]], [{}, null]],
];

describe('assertions with a parameter', () => {
  for (const [name, args, expected, good, bad] of cases) {
    it(`${name} expects ${expected}`, () => {
      for (const value of [...good, ...bad]) {
        const shouldPass = good.includes(value);
        expect([assert.is[name](value, ...args), passes(assert[name], value, ...args)]).to.eql([
          shouldPass,
          shouldPass,
        ]);
        expect([
          assert.is.not[name](value, ...args),
          passes(assert.not[name], value, ...args),
        ]).to.eql([!shouldPass, !shouldPass]);
        const error = expectFailure(() =>
          (shouldPass ? assert.not : assert)[name](value, ...args, 'subject'),
        );
        expect(error).to.include({
          path: 'subject',
          expected: shouldPass ? `not ${expected}` : expected,
          actual: typeof value,
          operator: '===',
        });
      }
    });
  }

  const badParameters = [
    ['instanceOf', [{}], 'The "Class" argument must be a class.'],
    ['instanceOf', [() => {}], 'The "Class" argument must be a class.'],
    ['oneOf', ['abc'], 'The "choices" argument must be an array, a set or an enum.'],
    ['inRange', [NaN, 1], 'The "min" argument must be a number.'],
    ['inRange', [INVALID_DATE, day(1)], 'The "min" argument must be a valid date.'],
    ['inRange', [0, '1'], 'The "max" argument must be a number, and no less than "min".'],
    ['inRange', [0n, 1], 'The "max" argument must be a bigint'],
    ['inRange', [day(1), INVALID_DATE], 'The "max" argument must be a valid date'],
    ['lessThan', [NaN], 'The "bound" argument must be a number, a bigint or a valid date.'],
    ['lessThanOrEqual', ['3'], '"bound"'],
    ['greaterThan', [INVALID_DATE], '"bound"'],
    ['greaterThanOrEqual', [undefined], '"bound"'],
    ['lengthOf', [-1], 'The "length" argument must be a whole number from 0 up.'],
    ['hasKeys', ['a'], 'The "keys" argument must be an array of property keys.'],
    ['hasKeys', [['a', {}]], '"keys"'],
  ];
  for (const [name, args, message] of badParameters) {
    it(`${name} refuses: ${message}`, () => {
      for (const target of [assert, assert.not, assert.is])
        expect(() => target[name](1, ...args)).to.throw(TypeError, message);
    });
  }
});

describe('the combinators that take a bound', () => {
  const { spec } = assert;
  for (const [name, args, expected, good, bad] of cases) {
    if (!/Than|inRange/.test(name) || good.length === 0) continue;
    it(`spec.${name} expects ${expected}`, () => {
      const list = (value) => listFailures(assert, value, spec[name](...args));
      expect(good.flatMap(list)).to.eql([]);
      expect(bad.map(list)).to.eql(bad.map(() => [`:${expected}`]));
    });
  }

  it('refuse a bad bound or an empty range at once', () => {
    expect(() => spec.lessThan('3')).to.throw(TypeError, '"bound"');
    expect(() => spec.greaterThan(INVALID_DATE)).to.throw(TypeError, '"bound"');
    expect(() => spec.inRange(0, -1)).to.throw(TypeError, 'a number, and no less than "min"');
    expect(() => spec.inRange(day(2), day(1))).to.throw(TypeError, 'no less than "min"');
  });

  it('keep their bound if the program changes the date', () => {
    const bound = day(2);
    const specs = [spec.lessThan(bound), spec.inRange(day(1), bound)];
    bound.setUTCDate(9);
    expect(specs.map((each) => each.is(day(5)))).to.eql([false, false]);
  });
});

describe('a failed comparison', () => {
  it('shows the bound', () => {
    expect(expectFailure(() => assert.lessThan(3, 3, 'index')).message).to.equal(
      'index (number less than 3) is required; received number 3',
    );
  });
});
