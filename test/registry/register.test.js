const { expect } = require('chai');
const { expectFailure, formNames, passes, thrownBy } = require('../support/outcome');

class Money {}
const money = { check: (value) => value instanceof Money };
const other = { check: (value) => value === 'other' };

for (const entry of ['assert-prime', 'assert-prime/core']) {
  describe(`register of ${entry}`, () => {
    let assert;
    beforeEach(() => {
      assert = require(entry)._setExports(false);
    });
    const listForms = (target, type) => formNames(type).filter((name) => name in target);

    it('adds a type to every variant of the module, whether or not it has been built yet', () => {
      const builtEarlier = [assert.is, assert.not];
      expect(assert.register(null, { money })).to.equal(assert);
      for (const target of [
        assert,
        assert.strict,
        assert.always,
        assert.strict.always,
        builtEarlier[0],
      ]) {
        expect(listForms(target, 'money')).to.eql(formNames('money'));
      }
      expect(listForms(builtEarlier[1], 'money')).to.eql(['money']);
      expect([new Money(), 1].map(assert.is.not.money)).to.eql([false, true]);
      expect(
        [[new Money()], [1], null].map((value) => passes(assert.optionalArrayOfMoney, value)),
      ).to.eql([true, false, true]);
      expect(assert.is.shape({ price: [new Money()] }, { price: 'money[]' })).to.equal(true);
      expect(require(entry)).not.to.have.property('money');
    });

    it('registers on the module when the target is undefined or the module itself', () => {
      assert.register(undefined, { money });
      expect(assert.register(assert.strict, { other })).to.equal(assert.strict);
      expect(assert.is).to.include.keys('money', 'other');
    });

    it('reports the operator and the actual of the definition', () => {
      assert.register(null, {
        money: { ...money, operator: 'strictEqual', actual: assert.getClassname },
        other,
        broken: { ...other, actual: (value) => value.missing.field },
      });
      expect(expectFailure(() => assert.strict.money([], 'price'))).to.include({
        message: 'price (money) is required; received array of length 0',
        actual: 'Array',
        expected: 'money',
        operator: 'strictEqual',
      });
      expect(expectFailure(() => assert.other(1))).to.include({
        actual: 'number',
        operator: '===',
      });
      expect(expectFailure(() => assert.broken(1))).to.include({ actual: 'number' });
      expect([assert.getTypeof(null), assert.getClassname(null)]).to.eql(['object', 'Null']);
    });

    it('adds the four forms to any other target, and changes nothing else', () => {
      for (const target of [{}, Object.create(null), () => {}]) {
        expect(assert.register(target, { money, string: other })).to.equal(target);
        expect(Object.keys(target)).to.eql([...formNames('money'), ...formNames('string')]);
        expect([new Money(), 1].map((value) => passes(target.money, value))).to.eql([true, false]);
      }
      expect(assert).not.to.have.property('money');
      expect(() => assert.spec('money')).to.throw(TypeError);
    });

    it('leaves out the forms that its options disable', () => {
      const forms = ['standard', 'optional', 'arrayOf', 'optionalArrayOf'];
      forms.forEach((form, index) => {
        const target = assert.register({}, { money }, { [form]: false, [forms[index + 1]]: 0 });
        expect(Object.keys(target)).to.eql(formNames('money').filter((_, at) => at !== index));
      });
      const untouchable = new Proxy({}, { ownKeys: () => expect.fail('looked at') });
      const none = Object.fromEntries(forms.map((form) => [form, false]));
      expect(assert.register({}, untouchable, none)).to.eql({});
    });

    it('registers one form at a time, under both names', () => {
      ['Standard', 'Optional', 'ArrayOf', 'OptionalArrayOf'].forEach((form, index) => {
        const target = assert[`register${form}Assertion`]({}, 'money', money);
        expect(Object.keys(target)).to.eql([formNames('money')[index]]);
        expect(assert[`register${form}Assert`](null, 'money', money)).to.equal(assert);
        expect(listForms(assert.is, 'money')).to.eql(formNames('money').slice(0, index + 1));
      });
    });

    const badCalls = [
      [(a) => a.register(1, {}), 'The "target" argument must be an object or function.'],
      [
        (a) => a.registerStandardAssert('', 'a', money),
        'The "target" argument must be an object or function.',
      ],
      [(a) => a.register(null), 'The "definitions" argument must be an object.'],
      [(a) => a.register(null, [money]), 'The "definitions" argument must be an object.'],
      [(a) => a.register(null, {}, null), 'The "options" argument must be an object.'],
      [(a) => a.registerStandardAssert(null, 1, money), 'The "name" argument must be a string.'],
      [(a) => a.register(null, { '': money }), 'The "name" argument must be a non-empty string.'],
      [
        (a) => a.register(null, { a: null }),
        'The "definition" argument must be an object, for "a".',
      ],
      [(a) => a.register(null, { a: {} }), 'The "check" of "a" must be a function.'],
      [
        (a) => a.register(null, { a: { async check() {} } }),
        'The "check" of "a" must not be async or a generator.',
      ],
      [
        (a) => a.register(null, { a: { *check() {} } }),
        'The "check" of "a" must not be async or a generator.',
      ],
      [
        (a) => a.register(null, { a: { async *check() {} } }),
        'The "check" of "a" must not be async or a generator.',
      ],
      [
        (a) => a.register(null, { a: { ...money, operator: 1 } }),
        'The "operator" argument must be a string, for "a".',
      ],
      [
        (a) => a.register(null, { a: { ...money, actual: 'x' } }),
        'The "actual" argument must be a function, for "a".',
      ],
      [
        (a) => a.register(Object.freeze({}), { money }),
        'The "target" argument must be extensible.',
      ],
      [
        (a) => Object.freeze(a).register(null, { money }),
        'The "target" argument must be extensible.',
      ],
      [
        (a) => a.register(null, { String: money }),
        'Cannot register "String": the name "optionalString" is already used.',
      ],
    ];
    for (const [call, message] of badCalls) {
      it(`refuses: ${message}`, () => {
        expect(thrownBy(() => call(assert)))
          .to.be.instanceOf(TypeError)
          .and.include({ message });
      });
    }

    it('refuses a taken name, and then registers nothing', () => {
      assert.register(null, { taken: other });
      const names =
        'ok equal strict Assert partialDeepStrictEqual register is not shape always enabled oneOf string asyncFunc optionalString then length name call __proto__ constructor default __esModule taken arrayOfTaken';
      for (const name of names.split(' ')) {
        for (const options of [{}, { standard: false }]) {
          if (/^(optional|arrayOf)/.test(name) && options.standard === false) continue;
          const error = thrownBy(() => assert.register(null, { money, [name]: money }, options));
          expect(error, name).to.be.instanceOf(TypeError);
          expect(error.message).to.include(`"${name}"`);
        }
      }
      expect(listForms(assert, 'money')).to.eql([]);
      expect(assert.kindsOf(new Money())).not.to.include('money');
    });

    it('refuses a name that a target has or inherits, and a clash within one call', () => {
      const target = { optionalMine: 1 };
      for (const name of ['mine', 'toString', '__proto__', 'then', 'optionalMoney', 'Money']) {
        expect(() => assert.register(target, { money, [name]: other }), name).to.throw(TypeError);
      }
      expect(target).to.eql({ optionalMine: 1 });
    });

    it('undoes its work if a target refuses midway', () => {
      const target = {};
      const picky = new Proxy(target, {
        defineProperty: (...args) => args[1] !== 'arrayOfMoney' && Reflect.defineProperty(...args),
      });
      expect(() => assert.register(picky, { money })).to.throw(TypeError);
      expect(target).to.eql({});
    });

    it('ignores a repeated registration of the same check, and refuses a different check', () => {
      for (const target of [assert, {}]) {
        const first = assert.register(target, { money }, { arrayOf: false }).money;
        assert.register(target, { money: { check: money.check, operator: 'new' } });
        expect(target.money).to.equal(first);
        expect(expectFailure(() => target.arrayOfMoney(1)).operator).to.equal('===');
        expect(() => assert.register(target, { money: other })).to.throw(TypeError, 'already used');
      }
    });

    it("lets a program take a built-in name that is not classic, in all of the name's forms", () => {
      expect(assert.is.shape(['a@b'], 'email[]')).to.equal(true);
      assert.register(
        null,
        { email: other, boolean: other, optionalPort: other },
        { arrayOf: false },
      );
      expect(['other', 'a@b'].map(assert.is.email)).to.eql([true, false]);
      expect(passes(assert.strict.arrayOfEmail, ['a@b'])).to.equal(false);
      expect(assert.is.shape(['a@b'], 'email[]')).to.equal(false);
      expect([assert.is.bool(true), assert.is.optionalPort('other')]).to.eql([true, true]);
      expect(() => assert.register(null, { email: money })).to.throw(TypeError);
    });

    it('keeps a name that looks like code as text', () => {
      const name = 'a"b`);throw 1//\n';
      assert.register(null, { [name]: other });
      const error = expectFailure(() => assert[formNames(name)[2]](['other', 1]));
      expect(error.expected).to.equal(`[${name}]`);
    });

    describe('a check', () => {
      it('gets one argument and its definition as this, and passes on any truthy result', () => {
        const calls = [];
        const definition = {
          check(...args) {
            return calls.push([this, ...args]) && args[0];
          },
        };
        assert.register(null, { truthy: definition });
        assert.arrayOfTruthy([1, {}], 'list');
        expect([1, 0, 'a', null].map(assert.is.truthy)).to.eql([true, false, true, false]);
        expect(calls.slice(0, 3)).to.eql([
          [definition, 1],
          [definition, {}],
          [definition, 1],
        ]);
      });

      it('never passes by returning a function or a promise', () => {
        assert.register(null, {
          curried: { check: (a) => (b) => a === b },
          late: { check: () => Promise.reject(new Error('must not go unhandled')) },
        });
        expect(() => assert.arrayOfCurried([1])).to.throw(
          TypeError,
          'The check "curried" returned a function, not a verdict.',
        );
        expect(() => assert.is.late(1)).to.throw(TypeError, 'The check "late" returned a promise');
        expect(() => assert.not.late(1)).to.throw(TypeError);
      });

      it('has its own errors rethrown', () => {
        assert.register(null, { fragile: { check: (value) => value.size > 0 } });
        expect(() => assert.arrayOfFragile([null])).to.throw(TypeError);
        expect(assert.kindsOf(null)).not.to.include('fragile');
      });
    });
  });
}
