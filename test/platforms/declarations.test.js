// The checks of the declarations that are too slow for `npm test`.
const { expect } = require('chai');
const { Linter } = require('eslint');
const library = require('../../dist');
const { compile, GROUPS, projectFor } = require('../types/compile');

// typescript.test.js compiles both formats together, where an augmentation in one could hide a fault
// in the other. `npm test` compiles the ES modules alone.
describe('the packed declarations, for CommonJS alone', () => {
  for (const [title, group] of Object.entries(GROUPS).slice(1)) {
    it(`compile ${title}`, () => {
      const { status, output } = compile(group, { endings: ['cts'] });
      expect(status, output).to.equal(0);
    });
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
