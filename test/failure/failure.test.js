const nodeAssert = require('node:assert');
const { format, inspect } = require('node:util');
const vm = require('node:vm');
const { expect } = require('chai');
const assert = require('assert-prime');
const { explode, revoked } = require('../support/hostile');
const { expectFailure, firstFrame, thrownBy } = require('../support/outcome');

describe('a failure', () => {
  it("is an EnhancedAssertionError, which extends Node's AssertionError", () => {
    const error = expectFailure(() => assert.arrayOfString(['a', 2], 'tags'));
    expect(error)
      .to.be.instanceOf(assert.EnhancedAssertionError)
      .and.instanceOf(nodeAssert.AssertionError);
    expect(error).to.include({
      code: 'ERR_ASSERTION',
      actual: 'object',
      expected: '[string]',
      operator: '===',
    });
    expect(error).to.include({ path: 'tags[1]', received: 'number 2', value: 2 });
    expect(Object.assign(error, { value: 3 }).value).to.equal(3);
  });

  const messages = [
    [() => assert.arrayOfString(['a', 2], 'tags'), 'tags ([string]) is required'],
    [() => assert.optionalPort(-1, 'port'), 'port (port) is required'],
    [
      () => assert.strict.arrayOfString(['a', 2], 'tags'),
      'tags ([string]) is required; received number 2 at tags[1]',
    ],
    [
      () => assert.optionalArrayOfString([2]),
      'value ([string]) is required; received number 2 at value[0]',
    ],
    [
      () => assert.strict.arrayOfString('a', 'tags'),
      'tags ([string]) is required; received string of length 1',
    ],
    [() => assert.string(null), 'value (string) is required; received null'],
    [() => assert.string(1, null), 'value (string) is required; received number 1'],
    [() => assert.buffer(1), 'value (buffer) is required; received number 1'],
    [() => assert.not.string('', 'id'), 'id (not string) is required; received string of length 0'],
    [
      () => assert.inRange(3, 0, 1, 'level'),
      'level (number from 0 to 1) is required; received number 3',
    ],
    [
      () => assert.shape({ a: {} }, { a: { b: 'string' } }, 'user'),
      'user.a.b (string) is required; received undefined',
    ],
    [
      () => assert.hasKeys({ a: 1 }, ['a', 'b']),
      'value (object with keys "a", "b") is required; received object, which lacks "b"',
    ],
    [
      () => assert.lengthOf(new Map(), 2),
      'value (length 2) is required; received instance of Map, of size 0',
    ],
    [
      () => assert.shape(Buffer.alloc(3), assert.spec.lengthOf(2)),
      'value (length 2) is required; received instance of Buffer, of size 3',
    ],
    [() => assert.string(1, () => {}), 'value (string) is required; received number 1'],
    [() => assert.must(null, 'user'), 'user (not nullish) is required; received null'],
    [() => assert.unreachable(true), 'value (never) is required; received boolean true'],
    [() => assert.unreachable(1, 'kind'), 'kind (never) is required; received number 1'],
    [
      () => assert.defend(() => {}, ['bool'])(1),
      'arguments[0] (bool) is required; received number 1',
    ],
    [() => assert.defend(() => 1, [], 'bool')(), 'result (bool) is required; received number 1'],
  ];
  for (const [call, message] of messages) {
    it(`says "${message}", and its stack starts at the caller's line`, () => {
      const error = expectFailure(call);
      expect(error.message).to.equal(message);
      expect(firstFrame(error)).to.include(__filename);
    });
  }

  it('says what was received, without its contents', () => {
    const descriptions = [
      [2, 'number 2'],
      [-0, 'number -0'],
      [0, 'number 0'],
      [NaN, 'NaN'],
      [null, 'null'],
      [undefined, 'undefined'],
      [false, 'boolean false'],
      [10n, 'bigint 10'],
      [2n ** 64n, 'bigint'],
      [-(2n ** 64n), 'bigint'],
      ['s3cret!', 'string of length 7'],
      [[1, 2, 3], 'array of length 3'],
      [() => {}, 'function'],
      [new (class Socket {})(), 'instance of Socket'],
      [new (class {})(), 'object'],
      [{ a: 1 }, 'object'],
      [Object.create(null), 'object'],
      [revoked({}), 'object'],
      [Buffer.from('x'), 'instance of Buffer'],
      [
        new (class {
          static name = 1;
        })(),
        'object',
      ],
    ];
    for (const [value, received] of descriptions) {
      expect(expectFailure(() => assert.symbol(value)).received).to.equal(received);
    }
    expect(expectFailure(() => assert.string(Symbol('s3cret'))).received).to.equal('symbol');
    expect(expectFailure(() => assert.number(NaN, 'n')).received).to.equal('NaN');
  });

  it('does not show the value when it is printed or serialised', () => {
    const error = expectFailure(() => assert.uuid('s3cret', 'token'));
    expect([error.stack, inspect(error), JSON.stringify(error)].join()).not.to.include('s3cret');
    expect(format('%o', error)).not.to.include('s3cret');
    expect(error.value).to.equal('s3cret');
  });

  it('does not read any property of the value', () => {
    const touched = [];
    const record =
      (trap) =>
      (...args) => (touched.push(trap), Reflect[trap](...args));
    const value = new Proxy({ a: 1 }, { get: record('get'), ownKeys: record('ownKeys') });
    expectFailure(() => assert.strict.string(value, 'v'));
    expect(touched).to.eql([]);
  });

  it('names an element that cannot be read', () => {
    const list = Object.defineProperty(['a', 'b'], 1, { get: explode });
    const error = expectFailure(() => assert.arrayOfDefined(list, 'list'));
    expect(error).to.include({
      path: 'list[1]',
      received: 'a value that cannot be read',
      value: undefined,
    });
  });

  describe('label', () => {
    it('is thrown unchanged if it is an Error, from any realm', () => {
      for (const mine of [new RangeError('mine'), vm.runInNewContext('new Error()')]) {
        expect(thrownBy(() => assert.string(1, mine))).to.equal(mine);
        expect(thrownBy(() => assert.string(1, () => mine))).to.equal(mine);
        expect(thrownBy(() => assert.shape(1, 'string', mine))).to.equal(mine);
      }
    });

    it('gives the whole message if it is a function, which is called only on failure', () => {
      const calls = [];
      const label = (...args) => calls.push(args) && 'lazy';
      assert.string('a', label);
      const error = expectFailure(() => assert.strict.string(1, label));
      expect(error).to.include({ message: 'lazy', path: 'value' });
      expect(calls).to.eql([['number', 'string', 1]]);
    });
  });
});
