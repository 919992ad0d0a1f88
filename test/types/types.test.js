const { expect } = require('chai');
const { Linter } = require('eslint');
const library = require('assert-prime');
const { createAgreementProgram } = require('./agreement');
const { compile, GROUPS, projectFor } = require('./compile');
const { createAssertPlusTests } = require('./generated');

function expectToCompile(group, toolchain) {
  const { status, output } = compile(group, toolchain);
  expect(status, output).to.equal(0);
}

describe('the packed declarations', () => {
  it('compile what users write', () =>
    expectToCompile(GROUPS['what users write'], { endings: ['mts'] }));

  it('agree with the checks, on generated tables of types', () => {
    const program = createAgreementProgram(10, 1);
    expect(program.verdicts.passed).to.be.above(100);
    expect(program.verdicts.failed).to.be.above(100);
    expectToCompile(program, { endings: ['mts'] });
  });

  it('cover the 48 methods of @types/assert-plus', () => {
    expect(createAssertPlusTests().count).to.equal(48);
  });

  // Each format is compiled alone, because an augmentation in one could hide a fault in the other.
  // The first test checks the declaration files. test/platforms also checks them with each group.
  for (const ending of ['cts', 'mts']) {
    for (const [title, { sources, options }] of Object.entries(GROUPS).slice(1)) {
      const group = { sources, options: { ...options, skipLibCheck: true } };
      it(`compile ${title}, as .${ending}`, () => expectToCompile(group, { endings: [ending] }));
    }
  }
});

describe("typescript-eslint's rule against unbound methods", () => {
  it('finds none among our members', () => {
    const listOwnNames = (holder) =>
      Object.keys(holder).filter((name) => !(name in require('node:assert')));
    const holders = {
      assert: library,
      'assert.spec': library.spec,
      'assert.is': library.is,
      'assert.not': library.not,
    };
    const uses = Object.entries(holders).flatMap(([path, holder]) =>
      listOwnNames(holder).map((name) => `${path}.${name}`),
    );
    const project = projectFor({}).write({
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', types: ['node'] } },
      'a.mts': `import assert from 'assert-prime'; export const all = [${uses}, new Date().getTime];`,
    });
    const { parser, plugin } = require('typescript-eslint');
    const messages = new Linter({ cwd: project.folder }).verify(
      project.read('a.mts'),
      {
        files: ['*.mts'],
        plugins: { ts: plugin },
        languageOptions: {
          parser,
          parserOptions: { project: true, tsconfigRootDir: project.folder },
        },
        rules: { 'ts/unbound-method': 'error' },
      },
      project.path('a.mts'),
    );
    // `new Date().getTime` is there to prove that the rule runs. It must be the only finding.
    expect(messages.map(({ ruleId }) => ruleId)).to.eql(['ts/unbound-method']);
  });
});
