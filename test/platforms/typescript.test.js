const { expect } = require('chai');
const { compile, GROUPS, RESOLUTIONS } = require('../types/compile');
const { installed } = require('./tools');

const COMPILERS = {
  5.9: () => [process.execPath, installed('typescript59', 'bin', 'tsc')],
  6: () => [process.execPath, require.resolve('../../node_modules/typescript/bin/tsc')],
  7: () => [installed('@typescript', 'typescript-linux-x64', 'lib', 'tsc')],
};

const NODE_TYPES = { 20: () => undefined, latest: () => installed('types-node-latest') };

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
    }
  });
}
