const { expect } = require('chai');
const assert = require('assert-prime');
const { foreignSamples, samples } = require('../support/samples');

describe('kinds', () => {
  const { kindOf, kindsOf, byKind } = assert;

  it('kindOf gives one name', () => {
    const values = [
      null,
      undefined,
      NaN,
      1,
      true,
      '',
      1n,
      Symbol(),
      [],
      Buffer.alloc(0),
      new Uint8Array(),
      new Date(),
      async () => {},
      () => {},
      {},
      new Map(),
    ];
    expect(values.map(kindOf).join(' ')).to.equal(
      'null undefined nan number bool string bigint symbol array buffer uint8Array date asyncFunc func object map',
    );
  });

  it('kindsOf gives all the types of each sample, including the result of kindOf', () => {
    for (const { title, value, types } of [...samples, ...foreignSamples]) {
      expect(kindsOf(value), title)
        .to.have.members([...types])
        .and.include(kindOf(value));
    }
  });

  it('kindOf avoids a name that the program has given another meaning', () => {
    const instance = assert
      ._setExports(false)
      .register(null, { map: { check: (value) => value === 'atlas' } });
    expect([instance.kindOf(new Map()), instance.kindOf('atlas')]).to.eql(['object', 'string']);
    expect(instance.kindsOf('atlas')).to.include('map');
  });

  it('byKind calls the first handler that matches', () => {
    const handlers = { default: () => 'other', port: (port) => port + 1, number: () => 'number' };
    expect([80, -1, 'a'].map((value) => byKind(value, handlers))).to.eql([81, 'number', 'other']);
    expect(byKind(1, { string: () => 1 })).to.equal(undefined);
  });

  it('byKind refuses bad handlers, whatever the value', () => {
    expect(() => byKind(1, { number() {}, strnig() {} })).to.throw(
      TypeError,
      'Bad handler: unknown type "strnig"; did you mean "string"?',
    );
    expect(() => byKind(1, { string: 1 })).to.throw(
      TypeError,
      'The "handlers" argument must be functions, and "string" is not.',
    );
    expect(() => byKind(1)).to.throw(TypeError, 'The "handlers" argument must be an object.');
  });
});
