const { EventEmitter } = require('node:events');
const { runInNewContext } = require('node:vm');
const { expect } = require('chai');
const fc = require('fast-check');
const assert = require('assert-prime');
const { seeded, thrownBy, nested } = require('../support/outcome');
const { listFailures } = require('../support/specs');

const { spec } = assert;

function Inheriting() {}
Object.setPrototypeOf(Inheriting.prototype, EventEmitter.prototype);

function Point(x) {
  return this instanceof Point ? Object.assign(this, { x }) : new Point(x);
}

describe('a malformed spec', () => {
  const cyclic = {};
  cyclic.self = cyclic;

  const cases = [
    [{ a: { b: 'strng[]' } }, 'spec.a.b: unknown type "strng"; did you mean "string"?'],
    [{ ok: 'bit?', a: 'UUID' }, 'spec.a: unknown type "UUID"; did you mean "uuid"?'],
    ['xxemail', 'spec: unknown type "xxemail"; did you mean "email"?'],
    ['emver', 'spec: unknown type "emver"; did you mean "semver"?'],
    ['string|toString', 'spec: unknown type "toString"; did you mean "string"?'],
    [
      spec.tuple('bit', { 'a b': 'nul' }),
      'spec[1]["a b"]: unknown type "nul"; did you mean "null"?',
    ],
    ['', 'spec: a type name is missing at position 0 of "".'],
    ['string|', 'spec: a type name is missing at position 7 of "string|".'],
    ['string[', 'spec: unexpected "[" at position 6 of "string[".'],
    ['bit bit', 'spec: unexpected "b" at position 4 of "bit bit".'],
    ['bit??', 'spec: "?" is repeated at position 5 of "bit??".'],
    [
      `bit${'[]'.repeat(5000)}`,
      `spec: too many levels at position 2005 of "bit${'[]'.repeat(28)}["....`,
    ],
    [{ a: undefined }, 'spec.a: undefined is no spec.'],
    [spec.arrayOf(Symbol()), 'spec: symbol is no spec.'],
    [{ k: 'circle' }, `spec.k: unknown type "circle"; for that very text, write "'circle'".`],
    [{ k: 'add' }, `spec.k: unknown type "add"; for that very text, write "'add'".`],
    ["'add", `spec: the quote in "'add" is not closed.`],
    ['strnig', 'spec: unknown type "strnig"; did you mean "string"?'],
    ...[spec({ id: 'uuid' }), spec.exact({})].map((Base) => [
      { ...Base, name: 'string' },
      'spec: a spec cannot be spread; join it to others with spec.allOf().',
    ]),
    [
      spec.exact({ ...spec.exact({ id: 'uuid' }), name: 'string' }),
      'spec: a spec cannot be spread; join it to others with spec.allOf().',
    ],
    [{ a: spec.arrayOf }, 'spec.a: a combinator must be called.'],
    [{ a: spec }, 'spec.a: a combinator must be called.'],
    [new Map(), 'spec: instance of Map is no spec.'],
    [['string'], 'spec: array of length 1 is no spec; use spec.arrayOf() or spec.tuple().'],
    [{ a: String }, 'spec.a: a class is no spec; use a type name or spec.instanceOf().'],
    [class {}, 'spec: a class is no spec; use a type name or spec.instanceOf().'],
    ...[Buffer, EventEmitter, Inheriting, Point].map((Class) => [
      { a: Class },
      'spec.a: a class is no spec; use a type name or spec.instanceOf().',
    ]),
    [
      { n: assert.strict.string },
      "spec.n: a predicate must not be an assertion; use the spec 'string' or assert.is.string.",
    ],
    [
      assert.optionalArrayOfPort,
      "spec: a predicate must not be an assertion; use the spec 'port[]?' or assert.is.optionalArrayOfPort.",
    ],
    ...[assert, assert.ok, assert.not.nullish, assert.shape, assert._setExports(true).string].map(
      (assertion) => [
        assertion,
        'spec: a predicate must not be an assertion; use a member of assert.is.',
      ],
    ),
    [assert.AssertionError, 'spec: a class is no spec; use a type name or spec.instanceOf().'],
    [function* () {}, 'spec: a predicate must not be async or a generator.'],
    [async () => true, 'spec: a predicate must not be async or a generator.'],
    [cyclic, 'spec.self: it contains itself; use define() for recursion.'],
    [
      nested(1001, (inner) => spec.optional(inner), 'bit'),
      'spec: it is nested deeper than 1000 levels.',
    ],
    [spec.not(spec(`bit${'[]'.repeat(1000)}`)), 'spec: it is nested deeper than 1000 levels.'],
  ];
  for (const [source, message] of cases) {
    it(`is refused, whatever the value: ${message.slice(0, 70)}`, () => {
      for (const value of [null, 'text', {}, cyclic]) {
        for (const use of [assert.shape, assert.is.shape, assert.validate, () => spec(source)]) {
          const error = thrownBy(() => use(value, source));
          expect(error)
            .to.be.instanceOf(TypeError)
            .and.include({ message: `Bad spec at ${message}` });
        }
      }
    });
  }

  it('is refused at once if a combinator has a bad parameter', () => {
    expect(() => spec.anyOf()).to.throw(
      TypeError,
      'The "specs" argument must be at least one spec.',
    );
    expect(() => spec.allOf()).to.throw(TypeError, 'at least one spec');
    expect(() => spec.exact('string')).to.throw(
      TypeError,
      'The "fields" argument must be a plain object.',
    );
    expect(() => spec.oneOf(1)).to.throw(TypeError, '"choices"');
    expect(() => spec.instanceOf(1)).to.throw(TypeError, '"Class"');
    expect(() => spec.inRange(2, 1)).to.throw(TypeError, '"max"');
    expect(() => spec.lengthOf(-1)).to.throw(TypeError, '"min"');
    expect(() => spec.lengthOf(2, 1)).to.throw(TypeError, '"max"');
  });

  it('is not reported for a plain function from any realm', () => {
    const isOne = runInNewContext('(function (value) { return value === 1; })');
    expect([1, 2].map(spec(isOne).is)).to.eql([true, false]);
  });

  it('is not reported for a wrapper that passes `new` on', () => {
    const isOne = (value) => value === 1;
    function wrapper(value) {
      return this instanceof wrapper ? {} : isOne(value);
    }
    for (const predicate of [
      wrapper,
      assert.defend(
        function (n) {
          return isOne(n);
        },
        ['number'],
      ),
    ]) {
      expect([1, 2].map(spec(predicate).is)).to.eql([true, false]);
    }
  });

  it('is refused as the definition of a type too, if it is a class or a combinator', () => {
    for (const [text, message] of [
      [{ check: String }, 'The "check" of "text" must not be a class.'],
      [{ check: Buffer }, 'The "check" of "text" must not be a class.'],
      [{ check: spec.optional }, 'The "check" of "text" must not be a combinator.'],
    ]) {
      expect(() => assert.register({}, { text })).to.throw(TypeError, message);
    }
    expect(() => assert.register({}, { count: { check: Number } }).count(0)).to.throw('(count)');
  });

  it('is refused as the check of a type too, if it is an assertion', () => {
    expect(() => assert.register({}, { text: { check: assert.string } })).to.throw(
      TypeError,
      'The "check" of "text" must not be an assertion; use the spec \'string\' or assert.is.string.',
    );
  });

  it('is not reported for a spec that is 1,000 levels deep, or that uses a part twice', () => {
    const wrap = (a) => ({ a });
    expect(listFailures(assert, nested(1000, wrap, 1), nested(1000, wrap, 'bit'))).to.eql([]);
    const part = { x: 'bit' };
    expect(listFailures(assert, { a: { x: 1 }, b: {} }, { a: part, b: part })).to.eql(['b.x:bit']);
  });

  it('is the only error that a random spec string can cause', () => {
    const token = fc.constantFrom(
      'string',
      'bit',
      'null',
      '?',
      '[]',
      '|',
      '[',
      ']',
      ' ',
      '(',
      ')',
      '"',
      '\\',
      '\n',
      '__proto__',
    );
    const text = fc.oneof(
      fc.array(token).map((tokens) => tokens.join('')),
      fc.string({ unit: 'binary' }),
    );
    const outcomes = new Set();
    const property = fc.property(text, fc.jsonValue(), (source, value) => {
      const error = thrownBy(() => spec({ field: source }));
      outcomes.add(Boolean(error));
      if (!error) return void listFailures(assert, value, source);
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.match(
        /^Bad spec at spec\.field: (unknown type "|the quote in "|.* at position \d+ of ")/s,
      );
    });
    fc.assert(property, seeded(600));
    expect([...outcomes]).to.have.members([true, false]);
  });
});
