// Runs every built-in check on random and hostile values.
const { inspect } = require('node:util');
const { expect } = require('chai');
const fc = require('fast-check');
const assert = require('assert-prime');
const core = require('assert-prime/core');
const { typeNames } = require('../support/fixtures');
const { hostile, SECRET } = require('../support/hostile');
const { formNames, seeded, thrownBy } = require('../support/outcome');

/** The assertion must agree with the predicate, and its error must not contain the secret. */
function expectConsistentAndSafe(library, form, value) {
  const verdict = library.is[form](value);
  const error = thrownBy(() => library.strict[form](value, 'subject'));
  expect(verdict, form).to.equal(!error);
  if (!error) return;
  expect(error instanceof library.AssertionError, `${form}: ${error.stack}`).to.equal(true);
  const shown = [error.message, error.stack, inspect(error), JSON.stringify(error)];
  expect(shown.join()).not.to.include(SECRET);
}

// Each value is wrapped in a function, so that fast-check itself never reads it.
const box = (value) => () => value;
const anyValue = fc.oneof(
  fc
    .anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
    })
    .map(box),
  fc.string().map((text) => box(text + SECRET)),
  fc.integer({ min: 0, max: hostile.length - 1 }).map((index) => box(hostile[index])),
);

describe('any value', () => {
  for (const type of typeNames) {
    it(`gets a consistent verdict from ${type}, and is not leaked`, () => {
      const [, , arrayOf] = formNames(type);
      for (const value of hostile) expectConsistentAndSafe(assert, type, value);
      for (const value of hostile)
        expect(core.is[arrayOf](value)).to.equal(assert.is[arrayOf](value));
      const property = fc.property(
        fc.constantFrom(assert, core).map(box),
        fc.constantFrom(...formNames(type)),
        anyValue,
        fc.boolean(),
        (library, form, value, inArray) =>
          expectConsistentAndSafe(library(), form, inArray ? [value()] : value()),
      );
      fc.assert(property, seeded(40));
    });
  }

  it('is handled by an arrayOf form, even if it cannot be read', () => {
    for (const value of hostile) expectConsistentAndSafe(assert, 'arrayOfString', value);
  });

  it('passes the type that kindOf gives for it', () => {
    for (const value of hostile) {
      expect(assert.is[assert.kindOf(value)](value)).to.equal(true);
      expect(assert.kindsOf(value)).to.include(assert.kindOf(value));
    }
  });

  it('causes only an AssertionError in a check with parameters', () => {
    const parameters = {
      instanceOf: [Map],
      oneOf: [[1]],
      inRange: [0, 1],
      lessThan: [0],
      greaterThan: [new Date(0)],
      closeTo: [0, 1],
      lengthOf: [7],
      hasKeys: [['k']],
      contains: [SECRET],
      sameKind: [1],
    };
    for (const [name, args] of Object.entries(parameters)) {
      for (const value of hostile) {
        const verdict = assert.is[name](value, ...args);
        const error = thrownBy(() => (verdict ? assert.not : assert)[name](value, ...args));
        expect(error).to.be.instanceOf(assert.AssertionError);
        expect(inspect(error)).not.to.include(SECRET);
      }
    }
  });

  it('is not a URL if its host is over 1,024 characters long', () => {
    const withHost = (length) => assert.is.urlString(`http://user@${'a'.repeat(length)}/path`);
    expect([1024, 1025].map(withHost)).to.eql([true, false]);
  });

  // This needs no timer: a check that took quadratic time on these strings would never finish.
  it('is checked in linear time, even megabytes of text that almost match', () => {
    const repeated = (unit) => unit.repeat(Math.ceil(2 ** 21 / unit.length));
    const han = Array.from({ length: 20000 }, (_, index) =>
      String.fromCharCode(0x4e00 + index),
    ).join('');
    const nearMisses = {
      numericString: [`${repeated('1')}x`, `${repeated('1')}.${repeated('1')}e`],
      email: [repeated('a'), `a@${repeated('a.')}-`, `a@${repeated('a-')}`, `${repeated('a.')}@`],
      semver: [
        `1.0.0-${repeated('a.')}`,
        `1.0.0-${repeated('0')}`,
        `1.0.0-${repeated('-')}!`,
        `1.0.${repeated('1')}.`,
      ],
      gitUrl: [repeated('a@'), `a@b:${repeated('c')} `, `a@${repeated('b.')}`],
      urlString: [
        `http://${repeated(han)}`,
        `\thT\ntp:xn--${repeated('a')}-${repeated('b')}`,
        repeated('a'),
        repeated(' '),
      ],
      nonBlankString: [repeated(' ')],
      hostname: [repeated('a.')],
      ip: [repeated('1'), repeated('1.'), repeated('1:'), `::1%${repeated('a')}!`],
      isoDateTime: [`2024-01-01T00:00:00.${repeated('1')}`],
      base64: [`${repeated('aaaa')}a===`, repeated('====')],
      hex: [`${repeated('a')}g`],
      jsonString: [`"${repeated('a')}`, `[${repeated('1,')}`],
      webUrl: [`http://a/${repeated(' a')} `],
      commitId: [repeated('a')],
    };
    const textTypes = typeNames.slice(
      typeNames.indexOf('emptyString'),
      typeNames.indexOf('plainObject'),
    );
    for (const [type, texts] of Object.entries(nearMisses)) {
      for (const text of texts) {
        expect(textTypes.filter((name) => assert.is[name](text))).not.to.include(type);
      }
    }
    expect(assert.is.email(`a@${repeated('a.')}a`)).to.equal(true);
    expect(assert.is.semver(`1.0.0-${repeated('a.')}a`)).to.equal(true);
  });
});
