// Helpers for the tests of specs.
const { expect } = require('chai');
const { thrownBy } = require('./outcome');

/**
 * Calls a compiled spec's check often enough that it is sure to use generated code, and returns it.
 */
function warmUp({ is }) {
  for (let call = 0; call < 25; call++) thrownBy(() => is(undefined));
  return is;
}

/**
 * Checks a value against a spec in every way that the library offers, and expects them all to
 * agree. Returns each failure as "path:expected".
 */
function listFailures(assert, value, source) {
  const failures = assert.validate(value, source);
  const error = thrownBy(() => assert.shape(value, source));
  expect(error?.message, error?.stack).to.equal(failures[0]?.message);
  const compiled = assert.spec(source);
  const verdicts = [
    assert.is.shape(value, source),
    compiled.is(value),
    warmUp(compiled)(value),
    assert.is.shape(value, compiled),
  ];
  expect(verdicts).to.eql(verdicts.map(() => failures.length === 0));
  expect(assert.validate(value, compiled)).to.eql(failures);
  expect(compiled['~standard'].validate(value).issues ?? []).to.eql(failures);
  return failures.map(({ path, expected }) => `${path.join('.')}:${expected}`);
}

/** Declares a suite for the main entry, and again for `core`, which generates no code. */
function describeForEntries(title, suite) {
  for (const entry of ['assert-prime', 'assert-prime/core']) {
    describe(`${title} in ${entry}`, () => suite(require(entry)._setExports(false)));
  }
}

module.exports = { listFailures, warmUp, describeForEntries };
