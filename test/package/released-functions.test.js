const { expect } = require('chai');
const { version } = require('../../package.json');
const { createProject } = require('../support/project');
const { RELEASES_FILE, listPublicFunctions, listReleasedFunctions } = require('./public-functions');

/** Releases disagree about the `length` of these functions, so it cannot be kept for all of them. */
const SUPERSEDED = {
  '1d35718': /^(?:define|register\w+Assert(?:ion)?)$/,
  a80be90: /^with(?:out)?Values$/,
  '0.2.0': /^is\.shape$/,
};

describe('the public functions', () => {
  it('have the names and the lengths that each release gave them', () => {
    const functions = listPublicFunctions(createProject().path('node_modules', 'assert-prime'));
    const lengths = new Map(
      functions.map(({ entry, name, length }) => [`${entry} ${name}`, length]),
    );
    const released = listReleasedFunctions();
    const changed = released.filter(({ release, entry, name, length }) => {
      const now = lengths.get(`${entry} ${name}`);
      return SUPERSEDED[release]?.test(name) ? now === undefined : now !== length;
    });
    expect(released).to.have.length.above(3000);
    expect(changed).to.eql([]);
  });

  it('are recorded for the version in package.json', () => {
    expect(require(RELEASES_FILE)).to.have.property(version);
  });
});
