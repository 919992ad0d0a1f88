// Every function that takes a spec, with a missing, an undefined and a surplus argument.
const { expect } = require('chai');
const Bluebird = require('bluebird');
const _ = require('lodash');
const R = require('ramda');
const rx = require('rxjs');
const v = require('valibot');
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
  ...['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((name) =>
    combinator(name, 1),
  ),
  combinator('refine', 'string', Boolean, 'text'),
  combinator('lazy', () => 'string'),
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
      for (const surplus of ['number', "'a'", spec.lengthOf(3, 9), { min: 1 }, /a/, fn, null]) {
        expect(() => call(...args, surplus)).to.throw(TypeError, `${name}() takes `);
      }
      expect(() => call()).to.throw(TypeError);
      expect(() => call(undefined, ...args.slice(1))).to.throw(TypeError);
    });
  }

  it('ignores a surplus number, key or undefined, whatever the stack is', () => {
    const { stackTraceLimit } = Error;
    try {
      for (Error.stackTraceLimit of [0, 10]) {
        for (const surplus of [0, 7, undefined, 'key', Symbol()]) {
          for (const [, call, args] of FUNCTIONS)
            expect(() => call(...args, surplus)).not.to.throw();
          expect([null, 0].map(spec.not(null, surplus).is)).to.eql([false, true]);
        }
      }
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  });

  it('is a TypeError if a surplus string names a type of the same extend call', () => {
    const types = { money: 'uint', other: spec.not('string', 'money') };
    expect(() => assert.extend(types)).to.throw(TypeError, 'spec.not() takes 1 argument');
  });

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
    for (const second of [
      spec.exact({ a: 'bit' }),
      spec.literal(1),
      z.object({}),
      v.string(),
      /a/,
    ]) {
      for (const action of [
        () => assert.is.shape({}, 'object', second),
        () => assert.validate({}, 'object', second),
        () => assert.define('joined', 'object', second),
        () => assert.define({ joined: 'object' }, second),
      ]) {
        expect(action).to.throw(TypeError, 'was given one spec too many');
      }
    }
    expect(() => assert.is.shape({}, 'object', { a: 'bit' })).to.throw(TypeError, 'too many');
    expect(() => assert.define('joined', 'string', 'number')).to.throw(TypeError, 'too many');
    expect(() => assert.define(spec.exact({}))).to.throw(TypeError, 'an object of specs');
    expect(assert).not.to.have.property('joined');
  });

  it('still ignores a label, and options that it does not know', () => {
    for (const label of ['email', () => 'row'])
      expect(assert.is.shape('a', 'string', label)).to.equal(true);
    for (const options of [{ abortEarly: false }, { source: 'url' }, { log: fn }]) {
      assert.define('word', 'string', options);
      expect(assert.validate('a', 'string', options)).to.eql([]);
    }
    [{ first: 'bit' }, { second: 'bit' }].forEach(assert.define);
    _.forEach({ url: { third: 'bit' } }, assert.define);
    expect([assert.is.second(1), assert.is.third(1)]).to.eql([true, true]);
  });

  it('can be the callback of the map of any common library', async () => {
    const names = ['string', 'uint', 'bit'];
    const fields = { email: 'string', id: 'uint', get: _.isFunction };
    const maps = [
      (map) => names.map(map),
      (map) => Array.from(new Set(names), map),
      (map) => names.map((name, index) => map(name, index)),
      (map) =>
        Object.entries({ a: 'string', b: 'uint', c: 'bit' }).map(([k, name]) => map(name, k)),
      (map) => Object.values(_.mapValues(fields, map)),
      (map) => Object.values(R.mapObjIndexed(map, fields)),
      (map) => [...names.entries()].map(([key, name], _, all) => map(name, key, new Map(all))),
      (map) => Bluebird.map(names, map),
      (map) => rx.firstValueFrom(rx.from(names).pipe(rx.map(map), rx.toArray())),
    ];
    for (const map of maps) {
      for (const callback of [spec, spec.optional])
        expect((await map(callback)).map(({ is }) => is(2))).to.eql([false, true, false]);
    }
    const records = await Bluebird.map(names, spec.recordOf);
    expect(records.map(({ is }) => is({ key: 2 }))).to.eql([false, true, false]);
    expect([{ a: 'bit' }].map(assert.extend)[0].is.a(1)).to.equal(true);
  });

  it('can be curried', () => {
    const rows = [{ id: 1 }, { id: -1 }];
    const matchers = [R.flip(assert.is.shape), _.curryRight(assert.is.shape)];
    for (const matcher of matchers)
      expect(R.filter(matcher({ id: 'uint' }), rows)).to.eql([rows[0]]);
  });
});
