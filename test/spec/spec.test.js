const vm = require('node:vm');
const { expect } = require('chai');
const { explode, hostile, revoked, SECRET } = require('../support/hostile');
const { expectFailure } = require('../support/outcome');
const { describeForEntries, listFailures, warmUp } = require('../support/specs');

describeForEntries('specs', (assert) => {
  const { spec } = assert;
  const isBig = (value) => value > 9;
  const many = Array.from({ length: 40 }, (_, index) => index);

  // Each case has a spec, a list of values that pass, and then each failing value with its
  // failures.
  const cases = {
    'a name': ['string', ['a'], [1, ':string']],
    'an optional name': ['port?', [80, null, undefined], [-1, ':port']],
    'an array': [
      'string[]',
      [[], ['a']],
      ['a', ':string[]'],
      [[1, 'a', 2], '0:string', '2:string'],
      [new Array(1), '0:string'],
    ],
    'an optional array': ['bit[]?', [null, [1]], [[null], '0:bit']],
    'an array of optionals': ['bit?[][]', [[[null, 1]]], [null, ':bit?[][]'], [[[2]], '0.0:bit']],
    'a union': [' string | number[] ', ['a', [1]], [['a'], '0:number'], [1, ':string|number[]']],
    'an object': [
      { a: 'string', b: { c: 'bit?' } },
      [{ a: '', b: {}, extra: 1 }],
      [null, ':object'],
      [() => {}, ':object'],
      [{ b: { c: 2 } }, 'a:string', 'b.c:bit'],
    ],
    'an object of getters': [{ size: 'zero' }, [new Map()], [new Set([1]), 'size:zero']],
    'a foreign object': [
      vm.runInNewContext('({ a: /x/ })'),
      [{ a: 'x' }],
      [{}, 'a:string matching /x/'],
    ],
    'a named predicate': [isBig, [10], [1, ':isBig']],
    'a nameless predicate': [{ a: (value) => value }, [{ a: 1 }], [{}, 'a:predicate']],
    'a function expression': [
      function truthy(value) {
        return value;
      },
      [1],
      [0, ':truthy'],
    ],
    Boolean: [Boolean, [1], [0, ':Boolean']],
    'a member of is': [assert.is.optionalBit, [1, null], [2, ':optionalBit']],
    'a global pattern': [
      /^a/g,
      ['a', 'a', 'ab'],
      ['b', ':string matching /^a/g'],
      [['a'], ':string matching /^a/g'],
    ],
    optional: [spec.optional({ a: 'bit' }), [null, undefined, { a: 1 }], [{}, 'a:bit']],
    arrayOf: [spec.arrayOf('bit|null'), [[1, null]], [1, ':(bit|null)[]']],
    tuple: [
      spec.tuple('string', 'bit?'),
      [
        ['a', 1],
        ['a', null],
      ],
      [['a'], ':[string, bit?]'],
      [['a', 1, 1], ':[string, bit?]'],
      [[1, 2], '0:string', '1:bit'],
      ['ab', ':[string, bit?]'],
    ],
    recordOf: [
      spec.recordOf('bit'),
      [{}, { a: 1 }],
      [[], ':plainObject'],
      [{ a: 1, b: 2 }, 'b:bit'],
    ],
    mapOf: [
      spec.mapOf('string', 'bit'),
      [new Map([['a', 1]])],
      [{}, ':map'],
      [
        new Map([
          ['a', 2],
          [3, 4],
        ]),
        'a:bit',
        '1.key:string',
        '1.value:bit',
      ],
    ],
    setOf: [spec.setOf('bit'), [new Set([0, 1])], [[1], ':set'], [new Set([1, 2]), '1:bit']],
    anyOf: [
      spec.anyOf({ a: 'bit' }, 'string'),
      [{ a: 1 }, ''],
      [{ a: 2 }, 'a:bit'],
      [1, ':object|string'],
    ],
    allOf: [spec.allOf('even', isBig), [10], [3, ':even'], [2, ':isBig']],
    'not allOf': [spec.not(spec.allOf('even', isBig)), [2, 11], [10, ':not (even and isBig)']],
    exact: [
      spec.exact({ a: 'bit', b: 'bit?' }),
      [{ a: 1 }, { b: 1, a: 1 }],
      [{ a: 1, c: undefined, d: 1 }, 'c:absent', 'd:absent'],
    ],
    oneOf: [spec.oneOf(['a', NaN]), ['a', NaN], ['b', ':one of 2 choices']],
    'oneOf many': [spec.oneOf(new Set(many)), [39], [40, ':one of 40 choices']],
    instanceOf: [spec.instanceOf(Error), [new TypeError()], [{}, ':instance of Error']],
    inRange: [spec.inRange(1, 2), [1, 2], [3, ':number from 1 to 2']],
    'lengthOf a range': [
      spec.lengthOf(1, 2),
      ['a', [1, 2], new Set([1])],
      ['', ':length 1 to 2'],
      ['abc', ':length 1 to 2'],
      [1, ':length 1 to 2'],
    ],
    'lengthOf exactly': [spec.lengthOf(1), ['a'], ['ab', ':length 1']],
    'a compiled spec': [{ a: spec({ b: 'bit' }) }, [{ a: { b: 1 } }], [{ a: {} }, 'a.b:bit']],
    'a wide object': [
      { a: Object.fromEntries(many.map((key) => [key, 'bit?'])) },
      [{ a: [1] }],
      [{ a: { 39: 2 } }, 'a.39:bit'],
    ],
  };
  for (const [title, [source, good, ...bad]] of Object.entries(cases)) {
    it(`work for ${title}`, () => {
      for (const value of good) expect(listFailures(assert, value, source)).to.eql([]);
      for (const [value, ...failures] of bad)
        expect(listFailures(assert, value, source)).to.eql(failures);
    });
  }

  it('report every field of a failure', () => {
    const [user, source] = [{ address: { zip: 7 } }, { address: { zip: 'string' } }];
    expect(expectFailure(() => assert.shape(user, source, 'user'))).to.include({
      message: 'user.address.zip (string) is required; received number 7',
      path: 'user.address.zip',
      expected: 'string',
      actual: 'number',
      received: 'number 7',
      value: 7,
    });
    expect(assert.validate(user, source)).to.eql([
      {
        path: ['address', 'zip'],
        expected: 'string',
        received: 'number 7',
        message: 'value.address.zip (string) is required; received number 7',
      },
    ]);
  });

  it('list the first 100 failures, or as many as asked for', () => {
    const count = (options) => assert.validate(new Array(150).fill(1), 'string[]', options).length;
    expect([count(), count({}), count({ limit: 1 }), count({ limit: Infinity })]).to.eql([
      100, 100, 1, 150,
    ]);
    expect(() => count({ limit: 0 })).to.throw(
      TypeError,
      'The "options.limit" argument must be a whole number from 1 up, or Infinity.',
    );
    expect(() => count(5)).to.throw(TypeError, 'The "options" argument must be an object.');
  });

  it('stop at the first failure when one is enough', () => {
    const seen = [];
    assert.is.shape(
      [1, 2, 3],
      spec.arrayOf((value) => seen.push(value) && value === 1),
    );
    expect(seen).to.eql([1, 2]);
  });

  it('shorten a very long description', () => {
    const [{ expected }] = assert.validate(1, Array(100).fill('string').join('|'));
    expect(expected)
      .to.have.length(203)
      .and.match(/\.\.\.$/);
  });

  it('never treat a key as code, and print it unambiguously', () => {
    const printed = {
      constructor: '.constructor',
      toString: '.toString',
      ['__proto__']: '.__proto__',
      $a_1: '.$a_1',
      'a"b': '["a\\"b"]',
      'a.b': '["a.b"]',
      0: '["0"]',
      '': '[""]',
      '\\\n': '["\\\\\\n"]',
      '"]);throw 1;//': '["\\"]);throw 1;//"]',
      '${x}`': '["${x}`"]',
      '~standard': '["~standard"]',
    };
    for (const [key, text] of Object.entries(printed)) {
      expect(listFailures(assert, { [key]: 'a' }, { [key]: 'string' })).to.eql([]);
      expect(listFailures(assert, {}, { [key]: 'string?' })).to.eql([]);
      expect(listFailures(assert, { [key]: 1 }, spec.exact({}))).to.eql([`${key}:absent`]);
      expect(expectFailure(() => assert.shape({}, { [key]: 'defined' }, 'v')).path).to.equal(
        `v${text}`,
      );
    }
  });

  it('see later changes to a spec object, unless it has been compiled', () => {
    const source = { a: 'string' };
    const { is } = Object.freeze(spec(source));
    expect(assert.is.shape({ a: 1 }, source)).to.equal(false);
    source.a = 'number';
    expect([assert.is.shape({ a: 1 }, source), is({ a: 1 })]).to.eql([true, false]);
    expect([[1], ['a'], 1].filter(Object.freeze(spec.arrayOf('bit')).is)).to.eql([[1]]);
  });

  it('give the right verdict after the cache of spec strings has filled up', () => {
    for (let spaces = 0; spaces < 1100; spaces++) {
      const text = `${' '.repeat(spaces % 150)}bit${' '.repeat(spaces / 150)}`;
      expect(assert.is.shape(spaces % 3, text)).to.equal(spaces % 3 < 2);
    }
    expect(listFailures(assert, [2], `${' '.repeat(300)}bit[]`)).to.eql(['0:bit']);
  });

  it('neither change nor copy the value', () => {
    const value = Object.freeze({ list: Object.freeze([1]) });
    expect(spec({ list: 'bit[]', missing: 'bit?' })['~standard'].validate(value).value).to.equal(
      value,
    );
  });

  it('report a failure for a value that cannot be read', () => {
    const value = Object.defineProperty({}, 'a', { get: explode, enumerable: true });
    expect(listFailures(assert, value, { a: 'defined?' })).to.eql(['a:defined?']);
    expect(listFailures(assert, revoked({}), spec.exact({}))).to.eql([':object']);
    const sources = [
      { length: 'bit', constructor: 'bit' },
      'bit[]',
      spec.recordOf('bit'),
      spec.tuple('bit'),
      spec.mapOf('bit', 'bit'),
      spec.setOf('bit'),
      spec.lengthOf(1),
      /x/,
    ];
    for (const source of sources) {
      const is = warmUp(spec(source));
      for (const subject of hostile) {
        const failures = assert.validate(subject, source);
        expect(is(subject)).to.equal(failures.length === 0);
        expect(failures.filter(({ received }) => received.includes(SECRET))).to.eql([]);
      }
    }
  });

  it("rethrow a predicate's error, and refuse a predicate that returns a function", () => {
    for (const check of [(source) => assert.shape([1], source), (source) => spec(source).is([1])]) {
      expect(() => check({ 0: explode })).to.throw(Error, SECRET);
      expect(() => check(spec.arrayOf(() => () => {}))).to.throw(TypeError, 'returned a function');
    }
  });
});
