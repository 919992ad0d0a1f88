// The text that a failure gives for what a spec expects.
const { expect } = require('chai');
const assert = require('assert-prime');

const { allOf, anyOf, arrayOf, literal, named, not, optional, tuple } = assert.spec;

/** A failed tuple shows the whole description of its element, between brackets. */
const describeSpec = (spec) => assert.validate(null, tuple(spec))[0].expected.slice(1, -1);

function expectDescriptions(cases) {
  expect(Object.values(cases).map(describeSpec)).to.eql(Object.keys(cases));
}

describe('the description of a spec', () => {
  it('tells a negated union from a union with a negated branch', () => {
    expect(() => assert.shape(1, not('number|bool'))).to.throw('(not (number|bool)) is required');
    expect(() => assert.shape(1, anyOf(not('number'), 'bool'))).to.throw(
      '((not number)|bool) is required',
    );
  });

  it('has parentheses where it could be read as another spec', () => {
    expectDescriptions({
      "not ('a'|'b')": not(literal('a', 'b')),
      'not (odd|bit?)': not(optional('odd|bit')),
      'not (odd and bit)': not(allOf('odd', 'bit')),
      'not (odd|bit)': not(allOf('odd|bit')),
      '(not odd) and bit': allOf(not('odd'), 'bit'),
      '(odd|bit) and port': allOf('odd|bit', 'port'),
      'odd|(bit and port)': anyOf('odd', allOf('bit', 'port')),
      '(odd|not bit)|port': anyOf(anyOf('odd', not('bit')), 'port'),
      '(odd and bit)?': optional(allOf('odd', 'bit')),
      '(not odd)?': optional(not('odd')),
    });
  });

  it('has none where it has only one meaning', () => {
    expectDescriptions({
      'not odd': not('odd'),
      'not odd?': not('odd?'),
      'not odd[]': not('odd[]'),
      'not not odd': not(not('odd')),
      "not 'a|b'": not("'a|b'"),
      'not string matching /a|b/': not(/a|b/),
      'not small': not(named('small', 'bit|unit')),
      'bit|not odd': anyOf('bit', not('odd')),
      'bit and not odd': allOf('bit', not('odd')),
      'odd|bit|port': anyOf('odd|bit', 'port'),
      'odd and bit and port': allOf(allOf('odd', 'bit'), 'port'),
      'odd and bit?': allOf('odd', 'bit?'),
      'odd|bit?': optional('odd|bit'),
      '(odd|bit)[]': arrayOf('odd|bit'),
      '[not odd, odd|bit]': tuple(not('odd'), 'odd|bit'),
    });
  });

  it('is shared only by specs that accept the same values', () => {
    const leaves = ['odd', 'positive'];
    const combine = (specs) => [
      ...specs.flatMap((spec) => [not(spec), optional(spec)]),
      ...specs.flatMap((a) =>
        leaves.flatMap((b) => [anyOf(a, b), anyOf(b, a), allOf(a, b), allOf(b, a)]),
      ),
    ];
    const verdictsByText = new Map();
    let specs = leaves;
    for (let depth = 0; depth < 3; depth++) {
      specs = combine(specs);
      for (const spec of specs) {
        const text = describeSpec(spec);
        const verdicts = [1, 2, -1, -2, null].map((value) => assert.is.shape(value, spec));
        expect(verdicts, text).to.eql(verdictsByText.get(text) ?? verdicts);
        verdictsByText.set(text, verdicts);
      }
    }
    expect(verdictsByText.size).to.be.above(1000);
  });
});
