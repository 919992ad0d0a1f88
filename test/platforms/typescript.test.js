const { expect } = require('chai');
const { compile, extending, GROUPS, RESOLUTIONS } = require('../types/compile');
const { compileExports } = require('../types/exports');
const { installed } = require('./tools');

const COMPILERS = {
  5.9: () => [process.execPath, installed('typescript59', 'bin', 'tsc')],
  6: () => [process.execPath, require.resolve('../../node_modules/typescript/bin/tsc')],
  7: () => [installed('@typescript', 'typescript-linux-x64', 'lib', 'tsc')],
};

const NODE_TYPES = { 20: () => undefined, latest: () => installed('types-node-latest') };

const RECENT = ['AssertStrict', 'AssertOptions', 'AssertionErrorOptions', 'AssertMessageFunction']
  .map(
    (name) => `import type { ${name} } from 'assert-prime';
    import type { ${name} as Node${name} } from 'node:assert';
    (value: ${name}) => typeOf(value).is<Node${name}>();`,
  )
  .join('\n');

for (const [version, tsc] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    for (const resolution of Object.keys(RESOLUTIONS)) {
      for (const [types, typesNode] of Object.entries(NODE_TYPES)) {
        it(`passes the type tests with ${resolution} resolution and @types/node ${types}`, () => {
          for (const [title, group] of Object.entries(GROUPS)) {
            const { status, output } = compile(group, {
              tsc: tsc(),
              resolution,
              typesNode: typesNode(),
            });
            expect(status, `${title}:\n${output}`).to.equal(0);
          }
        });
      }

      it(`lets a package export what it infers, with ${resolution} resolution`, () => {
        const typesNode = NODE_TYPES[resolution === 'bundler' ? 'latest' : 20]();
        const { status, output } = compileExports({ tsc: tsc(), resolution, typesNode });
        expect(status, output).to.equal(0);
      });
    }

    for (const entry of ['assert-prime', 'assert-prime/core']) {
      it(`infers the types that extend adds to ${entry}`, () => {
        const { status, output } = compile({ sources: extending(entry) }, { tsc: tsc() });
        expect(status, output).to.equal(0);
      });
    }

    it('exports the types that the latest @types/node does', () => {
      const toolchain = { tsc: tsc(), typesNode: NODE_TYPES.latest() };
      const { status, output } = compile({ sources: { recent: RECENT } }, toolchain);
      expect(status, output).to.equal(0);
    });
  });
}
