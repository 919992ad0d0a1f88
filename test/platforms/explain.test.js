const { expect } = require('chai');
const { attempt } = require('../support/child');
const { blocksOf } = require('../support/markdown');
const { createProject, ROOT, STRIP_PEERS } = require('../support/project');
const { installed, node, withViteServer } = require('./tools');

const HOOK = ['--import', 'assert-prime/explain/register'];
const TSX = ['--import', `${ROOT}/node_modules/tsx/dist/loader.mjs`];
const MOCHA = `${ROOT}/node_modules/mocha/bin/mocha.js`;

const IMPORTS = "import assert from 'node:assert'; import { sep } from 'node:path';";
const REQUIRES = "const assert = require('assert-prime'); const { sep } = require('node:path');";
const failing = (header, type = '') =>
  `${header}\nconst list${type} = [1];\nassert(list.length > sep.length);\n`;

const FILES = {
  'a.mjs': failing(IMPORTS),
  'a.cjs': failing(REQUIRES),
  'a.mts': failing(IMPORTS, ': number[]'),
  'a.cts': failing(REQUIRES, ': number[]'),
  'compiled.cts': failing(IMPORTS, ': number[]'),
  'imports.mjs': "import './a.cjs';",
  'requires.cjs': "require('./a.mjs');",
  'deep.mjs': "import './a.mjs';",
  'vitest.test.mjs': `it('a', () => import('./a.mts'));`,
  'vite.config.mjs': blocksOf('docs/explain.md').find(({ file }) => file).code,
};

function expectExplained({ stdout, stderr }) {
  expect(stdout + stderr)
    .to.match(
      /assert\(list\.length > sep\.length\)\n[#\s]+list\.length +1\n[#\s]+list +\[ 1 \]\n[#\s]+sep\.length +1\n/,
    )
    .and.match(/\.[cm][jt]s:3:\d/);
}

describe('the explain hook', () => {
  let project;
  before(() => (project = createProject(...STRIP_PEERS).write(FILES)));

  for (const version of [20, 22, 24, 26]) {
    const commands = [
      ...[
        'a.mjs',
        'a.cjs',
        'imports.mjs',
        'requires.cjs',
        ...(version > 20 ? ['a.mts', 'a.cts'] : []),
      ].map((file) => [...HOOK, file]),
      ...['a.mts', 'compiled.cts'].map((file) => [...TSX, ...HOOK, file]),
      [...HOOK, ...TSX, 'a.mts'],
      [...HOOK, '--test', 'deep.mjs'],
      ...['a.cjs', 'a.mjs', 'deep.mjs'].map((file) => [...HOOK, MOCHA, file]),
    ];
    for (const args of commands) {
      it(`explains on Node ${version}: ${args.map((arg) => arg.split('/').at(-1)).join(' ')}`, () => {
        const result = attempt(node(version), args, { cwd: project.folder });
        expectExplained(result);
        expect(result.stderr).not.to.include('DeprecationWarning');
      });
    }
  }

  it('has a plugin for Vitest', () => {
    expectExplained(
      attempt(process.execPath, [installed('vitest', 'vitest.mjs'), 'run', '--globals'], {
        cwd: project.folder,
      }),
    );
  });

  it("has a plugin for Vite's dev server", async () => {
    await withViteServer(project, {}, async (server) => {
      expect((await server.transformRequest('/a.mts')).code).to.match(/from ?"\/.*explain.runtime/);
      const error = await server
        .ssrLoadModule('/a.mts', { fixStacktrace: true })
        .catch((thrown) => thrown);
      expectExplained({ stdout: error.stack, stderr: '' });
    });
  });
});
