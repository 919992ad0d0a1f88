const { expect } = require('chai');
const { createAgreementProgram } = require('./agreement');
const { compile, GROUPS } = require('./compile');
const { createAssertPlusTests } = require('./generated');

/** test/platforms also compiles each group as CommonJS, and checks the declaration files with it. */
function expectToCompile({ sources, options }) {
  const group = { sources, options: { skipLibCheck: true, ...options } };
  const { status, output } = compile(group, { endings: ['mts'] });
  expect(status, output).to.equal(0);
}

describe('the packed declarations', () => {
  it('compile what users write', () => {
    // The program that calls every form of every type is left to test/platforms.
    const sources = { ...GROUPS['what users write'].sources, catalogue: 'export {};' };
    expectToCompile({ sources });
  });

  it('agree with the checks, on generated tables of types', () => {
    const program = createAgreementProgram(10, 1);
    expect(program.verdicts.passed).to.be.above(100);
    expect(program.verdicts.failed).to.be.above(100);
    expectToCompile(program);
  });

  it('cover the 48 methods of @types/assert-plus', () => {
    expect(createAssertPlusTests().count).to.equal(48);
  });

  for (const [title, group] of Object.entries(GROUPS).slice(1)) {
    it(`compile ${title}`, () => expectToCompile(group));
  }
});
