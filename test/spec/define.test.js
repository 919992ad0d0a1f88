const { expect } = require('chai');
const { expectFailure, formNames, passes, nested } = require('../support/outcome');
const { describeForEntries, listFailures, warmUp } = require('../support/specs');

describeForEntries('define', (assert) => {
  const { spec, define } = assert;
  const PETS =
    '{ "dog": { "name": "string", "owner": "owner?" }, "owner": { "dogs": "dog[]", "age": "uint" } }';
  define(JSON.parse(PETS));
  define('chain', { next: 'chain?' });

  it('makes a type with every form', () => {
    for (const target of [assert, assert.strict, assert.is])
      expect(target).to.include.keys(formNames('dog'));
    expect([{ name: 'Rex' }, {}].map((dog) => passes(assert.dog, dog))).to.eql([true, false]);
    expect(listFailures(assert, { pet: 1, pets: [{}] }, { pet: 'dog', pets: 'dog[]' })).to.eql([
      'pet:dog',
      'pets.0.name:string',
    ]);
    expect(listFailures(assert, { name: '', owner: 1 }, 'dog')).to.eql(['owner:owner']);
  });

  it('says where inside the value a failure is', () => {
    const dog = { name: 'Rex', owner: { dogs: [], age: -1 } };
    expect(expectFailure(() => assert.strict.dog(dog, 'pet')).message).to.equal(
      'pet (dog) is required; received number -1 at pet.owner.age',
    );
    expect(expectFailure(() => assert.arrayOfDog([dog], 'pets'))).to.include({
      path: 'pets[0].owner.age',
      value: -1,
    });
    expect(expectFailure(() => assert.arrayOfDog(dog, 'pets'))).to.include({
      path: 'pets',
      value: dog,
    });
  });

  it('lets a combinator name a type that is not defined yet', () => {
    define(
      'json',
      spec.anyOf('null|bool|finite|string', spec.arrayOf('json'), spec.recordOf('json')),
    );
    expect([{ a: [1, { b: null }] }, { a: [undefined] }].map(assert.is.json)).to.eql([true, false]);
  });

  it('allows a name to be defined again with an equal spec, but not with a different one', () => {
    const before = assert.dog;
    define(JSON.parse(PETS));
    define('dog', JSON.parse(PETS).dog);
    expect(assert.dog).to.equal(before);
    const variants = [
      [{ a: 'bit' }, { b: 'bit' }],
      [{ a: 'bit' }, { a: 'bit', b: 'bit' }],
      [{ a: 'bit' }, spec.exact({ a: 'bit' })],
      [
        { a: 'bit', b: 'bit' },
        { a: 'bit', b: 'odd' },
      ],
      [() => 1, () => 1],
      [spec.oneOf([1]), spec.oneOf([2])],
      [/a/, /a/i],
      [spec.inRange(0, 1), spec.inRange(0, 2)],
      ['dog', 'owner'],
      [spec.instanceOf(class A {}), spec.instanceOf(class A {})],
    ];
    variants.forEach(([first, second], index) => {
      define(`variant${index}`, first);
      define(`variant${index}`, first);
      expect(() => define(`variant${index}`, second)).to.throw(TypeError, 'already used');
    });
  });

  it('registers nothing if anything is wrong', () => {
    const refused = [
      [
        { cat: 'string', mouse: { enemy: 'catt' } },
        'Bad spec at definitions.mouse.enemy: unknown type "catt"; did you mean "cat"?',
      ],
      [{ cat: 'string', string: 'number' }, 'Cannot register "string"'],
      [{ cat: 'cat' }, 'Bad spec at definitions.cat: it is defined as itself.'],
      [{ cat: 'mouse|string', mouse: spec.not('cat?') }, 'it is defined as itself'],
      [7, 'The "name" argument must be a string, or an object of specs.'],
    ];
    for (const [specs, message] of refused)
      expect(() => define(specs)).to.throw(TypeError, message);
    expect(assert).not.to.have.property('cat');
    expect(() => spec('cat')).to.throw(TypeError);
  });

  it('checks the content of cyclic data', () => {
    const dog = { name: 'Rex' };
    dog.owner = { dogs: [dog, dog], age: 30 };
    expect(listFailures(assert, dog, 'dog')).to.eql([]);
    dog.owner.age = -1;
    expect(listFailures(assert, [dog], 'dog[]')).to.include('0.owner.age:uint');
    expect(assert.is.dog(dog)).to.equal(false);
  });

  it('discards a cached pass that relied on a cycle which then failed', () => {
    define({
      first: { to: 'second', good: 'bit' },
      second: { to: 'first' },
      both: { a: 'first|object', b: 'second' },
    });
    const a = { good: 'no' };
    a.to = { to: a };
    expect(listFailures(assert, { a, b: a.to }, 'both')).to.eql(['b.to.good:bit']);
  });

  it('reports a bad value at each path where it appears', () => {
    const bad = [1];
    expect(listFailures(assert, [bad, bad], 'string[][]')).to.eql(['0.0:string', '1.0:string']);
  });

  it('does not take exponential time on data that repeats the same objects', () => {
    let calls = 0;
    const leaf = (value) => ++calls && value === 1;
    const pair = (half) => ({ left: half, right: half });
    define('tree', spec.anyOf(leaf, pair('tree')));
    define('picky', spec.anyOf(leaf, { left: 'picky', tag: 'bit' }, { left: 'picky' }));
    const wide = (row) => new Array(100).fill(row);
    const cases = [
      [nested(60, pair, 1), 'tree', true],
      [nested(60, pair, 2), 'picky', false],
      [nested(60, pair, 1), nested(60, pair, leaf), true],
      [nested(8, wide, 1), nested(8, (row) => spec.arrayOf(row), leaf), true],
    ];
    for (const [value, source, verdict] of cases) {
      for (const check of [warmUp(spec(source)), () => assert.is.shape(value, source)]) {
        calls = 0;
        expect(check(value)).to.equal(verdict);
        expect(calls).to.be.within(1, 10000);
      }
    }
  });

  it('caches nothing from one call to the next', () => {
    const row = new Array(100).fill(1);
    const is = warmUp(spec('bit[][]'));
    expect(is([row, row])).to.equal(true);
    row[99] = 2;
    expect(is([row, row])).to.equal(false);
  });

  it('accepts data 1,000 levels deep, and no deeper', () => {
    const link = (next) => ({ next });
    define(
      'heavy',
      spec.allOf(spec.anyOf('null', spec.not(spec.not(spec.allOf({ next: 'heavy' }))))),
    );
    for (const type of ['chain', 'heavy']) {
      expect(listFailures(assert, nested(1000, link, null), type)).to.eql([]);
      const deep = nested(1001, link, null);
      for (const check of [
        assert[type],
        assert.is[type],
        (value) => assert.validate(value, type),
      ]) {
        expect(() => check(deep)).to.throw(
          RangeError,
          'nested deeper than the limit of 1000 levels',
        );
      }
    }
    expect(
      assert.validate(
        Array.from({ length: 2000 }, () => ({})),
        spec.arrayOf('chain'),
      ),
    ).to.eql([]);
  });
});
