const { expect } = require('chai');
const { compile, GROUPS } = require('./compile');
const { assertPlusMethods } = require('./generated');

function expectToCompile(group, toolchain) {
  const { status, output } = compile(group, toolchain);
  expect(status, output).to.equal(0);
}

describe('the packed declarations', () => {
  it('compile what users write', () => expectToCompile(GROUPS['what users write']));

  it('cover the 48 methods of @types/assert-plus', () => {
    expect(assertPlusMethods().count).to.equal(48);
  });

  // Each format alone, as one's augmentation could stand in for the other's.
  for (const ending of ['cts', 'mts']) {
    for (const title of Object.keys(GROUPS).slice(1)) {
      it(`compile ${title}, as .${ending}`, () =>
        expectToCompile(GROUPS[title], { endings: [ending] }));
    }
  }
});
