const { expect } = require('chai');
const upcast = require('upcast');
const cast = require('assert-prime/cast');
const { samples } = require('../support/samples');

function describeCast(library, value, alias) {
  try {
    const result = library.to(value, alias);
    if (Object.is(result, value)) return 'the value itself';
    if (result instanceof Symbol) return ['boxed', result.valueOf()];
    return typeof result === 'function' ? ['returns', result() === value] : [result];
  } catch (error) {
    return error.name;
  }
}

describe('assert-prime/cast compared with upcast', () => {
  const values = [
    ...samples.map(({ value }) => value),
    [1, 2],
    ['1', '.5'],
    ['a'],
    [null],
    [[]],
    '😀',
    { valueOf: () => 7, toString: () => 'text' },
  ];

  for (const alias of Object.keys(upcast.alias)) {
    it(`converts to and tests for "${alias}" in the same way`, () => {
      for (const value of values) {
        expect(describeCast(cast, value, alias)).to.eql(describeCast(upcast, value, alias));
        expect(cast.is(value, alias)).to.equal(upcast.is(value, alias));
      }
    });
  }

  it('gives types the same names', () => {
    expect(values.map(cast.type)).to.eql(values.map(upcast.type));
    expect([cast.is(1n, 'bigint'), cast.to(1n, 'bigint')]).to.eql([true, 1n]);
  });

  it('throws for an unknown type, where upcast returns the value', () => {
    expect(() => cast.to(1, 'strng')).to.throw(
      TypeError,
      'unknown type "strng"; did you mean "string"?',
    );
    expect(() => cast.is(1, 'constructor')).to.throw(TypeError, 'unknown type');
    expect(() => cast.to(1)).to.throw(TypeError, 'The "type" argument must be a string.');
    expect(() => cast.to(1, 'symbol')).to.throw(TypeError, 'nothing converts to a symbol');
  });
});
