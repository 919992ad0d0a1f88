// Runs every sample in test/support/fixtures against every form of every built-in type.
const vm = require('node:vm');
const { expect } = require('chai');
const { typeNames } = require('../support/fixtures');
const { formNames, passes } = require('../support/outcome');
const { foreignSamples, samples } = require('../support/samples');

const FIXTURE_HINT =
  'If that is right, say so in the row that you added: see test/support/fixtures/row.js.';

for (const entry of ['assert-prime', 'assert-prime/core']) {
  const assert = require(entry);
  const { is, not } = assert;

  describe(`the catalogue of ${entry}`, () => {
    it('has a row of fixtures for each type, and no other rows', () => {
      const builtIn = Object.keys(is.not).filter((name) => formNames(name)[1] in is);
      expect(builtIn).to.have.members(typeNames);
    });

    it('has a sample that passes each type', () => {
      const covered = new Set(samples.flatMap(({ types }) => [...types]));
      const expected = typeNames.filter(
        (type) => type !== 'float16Array' || globalThis.Float16Array,
      );
      expect([...covered]).to.have.members(expected);
    });

    for (const type of typeNames) {
      it(`gives the right verdict for every sample in each form of ${type}`, () => {
        const [plain, optional, arrayOf, optionalArrayOf] = formNames(type);
        const good = samples.find(({ types }) => types.has(type));
        for (const { title, value, types } of [...samples, ...foreignSamples]) {
          const shouldPass = types.has(type);
          const cases = [
            [plain, value, shouldPass],
            [optional, value, shouldPass || types.has('nullish')],
            [arrayOf, good ? [good.value, value] : [value], shouldPass],
            [optionalArrayOf, [value], shouldPass],
          ];
          for (const [form, subject, verdict] of cases) {
            if (is[form](subject) === verdict) continue;
            expect.fail(`is.${form} of ${title} is ${!verdict}. ${FIXTURE_HINT}`);
          }
          if (is.not[type](value) === shouldPass)
            expect.fail(`is.not.${type} of ${title} is ${shouldPass}`);
        }
      });

      it(`throws from each form of ${type} exactly when the predicate is false`, () => {
        const [, , arrayOf, optionalArrayOf] = formNames(type);
        const good = samples.filter(({ types }) => types.has(type));
        const bad = samples
          .filter(({ types }) => !types.has(type))
          .filter((_, index) => index % 40 === 0);
        const values = [...good.slice(0, 3), ...bad].map(({ value }) => value);
        for (const value of [null, undefined, [], ...values, ...values.map((value) => [value])]) {
          for (const form of formNames(type)) {
            expect(passes(assert[form], value), form).to.equal(is[form](value));
            expect(passes(assert.strict[form], value, 'v'), form).to.equal(is[form](value));
          }
          expect(passes(not[type], value)).to.equal(!is[type](value));
        }
        expect([[], null, undefined, {}].map(is[arrayOf])).to.eql([true, false, false, false]);
        expect([[], null, undefined, {}].map(is[optionalArrayOf])).to.eql([
          true,
          true,
          true,
          false,
        ]);
      });
    }

    it('treats a hole in an array as an undefined element', () => {
      const holey = Object.assign(new Array(2), { 0: 'a' });
      expect(is.arrayOfString(holey)).to.equal(false);
      expect(is.arrayOfUndefined(new Array(2))).to.equal(true);
    });

    it('returns nothing from an assertion', () => {
      const { string, arrayOfString } = assert;
      expect([string('a'), arrayOfString([]), not.string(1)]).to.eql([
        undefined,
        undefined,
        undefined,
      ]);
    });

    it('recognises functions and generators from another realm', () => {
      const values = vm.runInNewContext(
        '[async () => {}, function* () {}, async function* () {}, (function* () {})(), (async function* () {})(), class {}]',
      );
      expect([...values].map(assert.kindOf)).to.eql([
        'asyncFunc',
        'generatorFunc',
        'asyncGeneratorFunc',
        'generator',
        'asyncGenerator',
        'class',
      ]);
      expect(passes(assert.date, vm.runInNewContext('new Date()'))).to.equal(true);
    });

    const classNames = [...new Set(samples.map(({ value }) => assert.getClassname(value)))].filter(
      (name) => /^\w+$/.test(name),
    );

    it('is not fooled by a forged tag or class name', () => {
      for (const name of classNames) {
        const tagged = { [Symbol.toStringTag]: name };
        expect(assert.kindsOf(tagged), name).to.eql(assert.kindsOf({ [Symbol()]: name }));
        const Forged = { [name]: class {} }[name];
        expect(assert.kindsOf(new Forged()), name).to.eql(assert.kindsOf(new (class Other {})()));
        const fn = Object.defineProperty(() => {}, Symbol.toStringTag, { value: name });
        expect(assert.kindOf(fn), name).to.equal('func');
      }
    });

    it('recognises an instance that has the tag of another class', () => {
      for (const make of [
        () => new Map(),
        () => new Date(),
        () => vm.runInNewContext('/x/'),
        () => new Int8Array(),
      ]) {
        const disguised = Object.defineProperty(make(), Symbol.toStringTag, { value: 'Set' });
        expect(assert.kindsOf(disguised)).to.eql(assert.kindsOf(make()));
      }
    });

    it('rejects an object that only has the prototype of a class', () => {
      for (const Class of [
        Map,
        Set,
        WeakMap,
        WeakSet,
        WeakRef,
        ArrayBuffer,
        DataView,
        Int8Array,
        URL,
      ]) {
        expect(assert.kindOf(Object.create(Class.prototype)), Class.name).to.equal('object');
      }
    });
  });
}
