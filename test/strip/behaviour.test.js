// A stripped program does what it does when `NODE_NDEBUG` is set.
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { onlyAsserting, stillUsing } = require('./fixtures');
const { runPrograms } = require('./run');

const fixtures = { ...onlyAsserting, ...stillUsing };
const stripped = (filename) => strip(fixtures[filename], { filename }).code;

describe('a stripped program', () => {
  let enabled, disabled, removed;
  before(() => {
    enabled = runPrograms(fixtures);
    disabled = runPrograms(fixtures, { NODE_NDEBUG: '1' });
    removed = runPrograms(
      Object.fromEntries(Object.keys(fixtures).map((name) => [name, stripped(name)])),
    );
  });

  for (const name of Object.keys(fixtures)) {
    it(`does what it does when disabled, but evaluates no arguments: ${name}`, () => {
      expect(enabled[name]).to.have.property('threw');
      expect(disabled[name]).to.not.have.property('threw');
      expect(disabled[name].printed).to.not.eql([]);
      expect(removed[name], stripped(name)).to.eql({ printed: disabled[name].printed, costs: 0 });
    });
  }

  it('keeps the import only if something uses it', () => {
    const importing = Object.keys(fixtures).filter((name) =>
      stripped(name).includes('assert-prime'),
    );
    expect(importing).to.eql(Object.keys(stillUsing));
  });
});
