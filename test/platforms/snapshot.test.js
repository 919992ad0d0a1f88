// Node 22 aborts under `--build-snapshot` if the heap holds an error whose stack was never read.
const { expect } = require('chai');
const esbuild = require('esbuild');
const { run } = require('../support/child');
const { createProject } = require('../support/project');
const { node } = require('./tools');

const PROGRAM = `const assert = require('assert-prime');
  assert.define('tree', { children: 'tree[]' });
  const cycle = { children: [] };
  cycle.children.push(cycle);
  assert.tree(cycle);
  assert.deepEqual([1], [1]);
  require('node:v8').startupSnapshot.setDeserializeMainFunction(() => {
    console.log(JSON.stringify([cycle, { children: [1] }].map(assert.is.tree)));
  });`;

describe('a startup snapshot', () => {
  let project;
  before(() => (project = createProject().write({ 'main.js': PROGRAM })));

  for (const platform of ['node', 'browser']) {
    for (const version of [20, 22, 24, 26]) {
      it(`builds and runs on Node ${version}, from a bundle for ${platform}`, () => {
        esbuild.buildSync({
          entryPoints: [project.path('main.js')],
          outfile: project.path('bundle.js'),
          bundle: true,
          platform,
          external: ['node:v8'],
        });
        for (const env of [{}, { ASSERT_PRIME: 'warn' }]) {
          const runNode = (...args) =>
            run(node(version), ['--snapshot-blob', 'main.blob', ...args], {
              cwd: project.folder,
              env,
            });
          runNode('--build-snapshot', 'bundle.js');
          expect(JSON.parse(runNode())).to.eql([true, false]);
        }
      });
    }
  }
});
