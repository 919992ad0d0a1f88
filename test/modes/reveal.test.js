const { expect } = require('chai');
const { hostile } = require('../support/hostile');
const { expectFailure } = require('../support/outcome');
const { loadWith } = require('./with-variables');

describe('ASSERT_PRIME=reveal', () => {
  const assert = loadWith({ ASSERT_PRIME: 'REVEAL' });
  const getMessages = (calls) =>
    calls.map(
      (call) =>
        expectFailure(() => new Function('assert', 'require', call)(assert, require)).message,
    );

  it("shows the value, the choices, a predicate's source and a schema's message", () => {
    const tails = {
      "assert.oneOf('warm', ['info', 'warn'], 'LEVEL')":
        "; value: 'warm'; choices: [ 'info', 'warn' ]",
      'assert.shape(3, assert.spec.oneOf([1]))': '; value: 3; choices: [ 1 ]',
      'assert.shape({ n: 3 }, { n: (n) => n > 5 })': "; value: 3; predicate: '(n) => n > 5'",
      "assert.shape(3, require('zod').number().min(5, 'too few'))":
        "; value: 3; its message: 'too few'",
      "assert.arrayOfBit([1, 'x'], 'bits')": "; value: 'x'",
    };
    expect(
      getMessages(Object.keys(tails)).map((text) => text.slice(text.indexOf('; value'))),
    ).to.eql(Object.values(tails));
  });

  it('previews any value in one safe line', () => {
    const previews = {
      "'a\\n\\u001b[1m\\u009b\\u202e'": "'a\\n\\u001b[1m\\u009b\\u202e'",
      "({ get a() { process.exit(3) }, 'b c': -0, [Symbol()]: 1n })": "{ a: [getter], 'b c': -0 }",
      '((a) => (a.push(a), a))([, 1n])': '[ <empty>, 1n, [circular] ]',
      '[[[[[1]]]]]': '[ [ [ [ … ] ] ] ]',
      'Array(2 ** 32 - 1).fill(0, 0, 9)': 'Array(4294967295) [ 0, 0, 0, 0, 0, 0, 0, 0, … ]',
      "[new Map([[1, new Set('a')]]), new Date(0), /a/, Buffer.from('a')]":
        "[ Map { 1 => Set { 'a' } }, Date { 1970-01-01T00:00:00.000Z }, RegExp { /a/ }, Buffer [ 97 ] ]",
      "[new RangeError('x'), function f() {}, Object.create(null)]":
        "[ RangeError { message: 'x' }, [function f], {} ]",
      "'x'.repeat(1e7)": `String(10000000) '${'x'.repeat(120)}…'`,
    };
    const calls = Object.keys(previews).map((value) => `assert.bit(${value}, 'b')`);
    expect(getMessages(calls)).to.eql(
      Object.values(previews).map((text) => `b (bit) is required; value: ${text}`),
    );
  });

  it('copes with hostile values', () => {
    const lengths = hostile.map(
      (value) => expectFailure(() => assert.bit(value, 'b')).message.length,
    );
    expect(Math.max(...lengths)).to.be.within(100, 300);
  });
});
