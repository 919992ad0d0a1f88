const { Stream } = require('node:stream');
const vm = require('node:vm');
const plus = require('assert-plus');
const { expect } = require('chai');
const assert = require('assert-prime');
const { listTableRows, readSection } = require('../support/markdown');
const { formNames, thrownBy } = require('../support/outcome');
const { samples } = require('../support/samples');

const TYPES = 'bool func string object number finite buffer array stream date regexp uuid'.split(
  ' ',
);

const outcome = (call, library) => {
  const error = thrownBy(() => call(library));
  return error && [String(error), error.actual, error.expected, error.operator];
};

/** Every deliberate difference, with our result. */
const DIFFERENCES = {
  "assert(value, message) is Node's": [(a) => a(false, 'too many'), 'too many'],
  'a call with no label': [(a) => a.buffer(1), 'value (buffer) is required; received number 1'],
  'an object as the label': [
    (a) => a.bool(null, { key: 1 }),
    'value (bool) is required; received null',
  ],
  'an Error label': [(a) => a.string(1, new RangeError('mine')), 'mine'],
  'a function label': [(a) => a.string(1, () => 'lazy'), 'lazy'],
  'a value from another realm': [(a) => a.date(vm.runInNewContext('new Date()'), 'v'), undefined],
  'a stream-like object': [(a) => a.stream({ pipe() {}, on() {} }, 'v'), undefined],
  'NODE_NDEBUG=0': [(a) => a._setExports('0').string(1, 'v'), 'v (string) is required'],
};

describe('compared with assert-plus, the module', () => {
  const values = [
    ...samples.map(({ value }) => value),
    ...[Date, RegExp, Buffer, Stream].map((Class) => Object.create(Class.prototype)),
    new Proxy(new Date(), {}),
    new Proxy(['a'], {}),
    { [Symbol.toStringTag]: 'Date' },
    new Array(1),
  ];
  const subjects = [...values, ...values.map((value) => [value]), ['a', 1], [1, 'a'], [[], {}]];

  for (const method of TYPES.flatMap(formNames)) {
    it(`gives the same verdict, text and fields from ${method}`, () => {
      const outcomes = (library) =>
        subjects.map((value) => outcome((a) => a[method](value, 'subject'), library));
      expect(outcomes(assert)).to.eql(outcomes(plus));
    });
  }

  it('gives the same message for unusual labels', () => {
    for (const label of ['', '%s %d', 'a\nb', 0, 7, false]) {
      const call = (a) => a.string(1, label);
      expect(outcome(call, assert)).to.eql(outcome(call, plus));
    }
  });

  it('has every member of assert-plus', () => {
    expect(Object.keys(assert)).to.include.members(Object.keys(plus));
  });

  it('has the differences that the docs list', () => {
    const listed = listTableRows(readSection('docs/migrating.md', 'From assert-plus'));
    expect(listed.map(([title]) => title.replaceAll('`', ''))).to.eql(Object.keys(DIFFERENCES));
  });

  for (const [title, [call, message]] of Object.entries(DIFFERENCES)) {
    it(`differs on purpose: ${title}`, () => {
      expect(thrownBy(() => call(assert))?.message).to.equal(message);
      expect(outcome(call, assert)).not.to.eql(outcome(call, plus));
    });
  }
});
