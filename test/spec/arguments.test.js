// Every function that takes a spec, with a missing, an undefined and a surplus argument.
const { expect } = require('chai');
const { z } = require('zod');
const assert = require('assert-prime')._setExports(false);

const { spec } = assert;
const fn = () => {};

/** Each function as a callback that uses its result, with the most arguments that it takes. */
const combinator = (name, ...args) => [
  `spec.${name}`,
  (...given) => spec(spec[name](...given)),
  args,
];
const FUNCTIONS = [
  ['spec', spec, ['string']],
  ['extend', assert.extend, [{ a: 'string' }]],
  ['defend', assert.defend, [fn, ['string'], 'string']],
  ['define', assert.define, ['text', 'string', {}]],
  ...['optional', 'not', 'arrayOf', 'setOf'].map((name) => combinator(name, 'string')),
  ...['mapOf', 'recordOf'].map((name) => combinator(name, 'string', 'uint')),
  ...['inRange', 'lengthOf'].map((name) => combinator(name, 1, 2)),
  combinator('named', 'text', 'string'),
  combinator('exact', { a: 'string' }),
  combinator('oneOf', ['a']),
  combinator('instanceOf', Map),
];
const VARIADIC = ['tuple', 'anyOf', 'allOf'];

describe('a function that takes a spec', () => {
  it('is in the list of this file, if it is a combinator', () => {
    const listed = [
      ...FUNCTIONS.map(([name]) => name.replace('spec.', '')),
      ...VARIADIC,
      'literal',
    ];
    expect(listed).to.include.members(Object.keys(spec));
  });

  for (const [name, call, args] of FUNCTIONS) {
    it(`is a TypeError with an argument too many or too few: ${name}`, () => {
      call(...args);
      for (const surplus of ['number', spec.lengthOf(3, 9), { min: 1 }, 0, 7, undefined]) {
        expect(() => call(...args, surplus)).to.throw(TypeError, `${name}() takes `);
      }
      expect(() => call()).to.throw(TypeError);
      expect(() => call(undefined, ...args.slice(1))).to.throw(TypeError);
    });
  }

  it('is a TypeError if a later spec is undefined', () => {
    for (const action of [
      ...['mapOf', 'named', ...VARIADIC].map((name) => () => spec(spec[name]('string', undefined))),
      () => spec(spec.mapOf('string')),
      () => assert.define('missing'),
      () => assert.extend({ missing: undefined }),
      () => assert.defend(fn, [undefined]),
      ...[assert.shape, assert.is.shape, assert.validate].map((check) => () => check({})),
    ]) {
      expect(action).to.throw(TypeError, 'undefined is no spec');
    }
    expect(() => spec.recordOf('string', undefined)).to.throw(TypeError, 'a spec, not undefined');
  });

  it('is a TypeError if a second spec stands in the place of the options', () => {
    for (const second of [{ name: 'string' }, spec.exact({ a: 'bit' }), z.object({}), /a/]) {
      for (const action of [
        () => assert.is.shape({}, 'object', second),
        () => assert.validate({}, 'object', second),
        () => assert.define('joined', 'object', second),
        () => assert.define({ joined: 'object' }, second),
      ]) {
        expect(action).to.throw(TypeError, 'was given one spec too many');
      }
    }
    expect(() => assert.define('joined', 'string', 'number')).to.throw(TypeError, 'too many');
    expect(() => assert.define(spec.exact({}))).to.throw(TypeError, 'an object of specs');
    expect(assert).not.to.have.property('joined');
  });

  it('still ignores a label, and options that it does not know', () => {
    expect(assert.is.shape('a', 'string', 'email')).to.equal(true);
    for (const options of [{ abortEarly: false }, { title: 'A user' }, { limit: 1, log: fn }]) {
      expect(assert.validate('a', 'string', options)).to.eql([]);
    }
    [{ first: 'bit' }, { second: 'bit' }].forEach(assert.define);
    expect(assert.is.second(1)).to.equal(true);
  });

  it('can be the callback of a function that maps a collection', () => {
    const names = ['string', 'uint', 'bit'];
    const mapValues = (object, map) =>
      Object.keys(object).map((key) => map(object[key], key, object));
    for (const specs of [
      names.map(spec.optional),
      names.map(spec),
      Array.from(new Set(names), spec.optional),
      mapValues({ a: 'string', b: 'uint', c: 'bit' }, spec.optional),
    ]) {
      expect(specs.map(({ is }) => is(2))).to.eql([false, true, false]);
    }
    expect([{ a: 'bit' }].map(assert.extend)[0].is.a(1)).to.equal(true);
  });
});
