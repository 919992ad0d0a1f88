const { expect } = require('chai');
const { thrownBy } = require('../support/outcome');

/** The check of a compiled spec, once it is sure to have its generated code. */
function warmed({ is }) {
  for (let call = 0; call < 25; call++) thrownBy(() => is(undefined));
  return is;
}

/** The faults of a value as "path:expected", once every way of checking it has agreed. */
function judge(assert, value, source) {
  const faults = assert.validate(value, source);
  const error = thrownBy(() => assert.shape(value, source));
  expect(error?.message, error?.stack).to.equal(faults[0]?.message);
  const compiled = assert.spec(source);
  const verdicts = [
    assert.is.shape(value, source),
    compiled.is(value),
    warmed(compiled)(value),
    assert.is.shape(value, compiled),
  ];
  expect(verdicts).to.eql(verdicts.map(() => faults.length === 0));
  expect(assert.validate(value, compiled)).to.eql(faults);
  expect(compiled['~standard'].validate(value).issues ?? []).to.eql(faults);
  return faults.map(({ path, expected }) => `${path.join('.')}:${expected}`);
}

/** Declares a suite for the main entry, and again for core, which has only the judge. */
function describeForEntries(title, suite) {
  for (const entry of ['assert-prime', 'assert-prime/core']) {
    describe(`${title} in ${entry}`, () => suite(require(entry)._setExports(false)));
  }
}

module.exports = { judge, warmed, describeForEntries };
