// The explain hook and plugins, on each Node version and with real loaders and test runners.
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { listCodeBlocks } = require('../support/markdown');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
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
  'typed.cts': `import type { Mode } from 'node:fs'; export type Kept = Mode; ${failing(REQUIRES)}`,
  'enum.ts':
    "import assert from 'node:assert';\nenum Level { Low, High }\nconst level: number = Level.Low;\nassert(level === (Level.High as number));",
  'worker.mjs': `import { Worker } from 'node:worker_threads';
    function work() { const assert = require('node:assert'); const n = 1; assert(n > 0); console.log('ran'); }
    new Worker('(' + work + ')()', { eval: true, execArgv: [] });`,
  'worker.cjs': `const { Worker } = require('node:worker_threads');
    function work() { const assert = require('node:assert'); const n = 1; assert(n > 0); console.log('ran'); }
    new Worker('(' + work + ')()', { eval: true, execArgv: [] });`,
  'hoisted.test.mjs': `import { it, vi } from 'vitest';
    const one = vi.hoisted(() => { const assert = require('node:assert'); const n = 1; assert(n > 0); return n; });
    const two = await vi.hoisted(async () => { const { ok } = await import('node:assert'); const n = 2; ok(n > 0); return n; });
    it('runs', () => console.log('sum', one + two));`,
  'context.test.mjs': `import { test } from 'node:test'; import { sep } from 'node:path';\nconst list = [1];\ntest('a', (t) => t.assert.ok(list.length > sep.length));`,
  'deep.mjs': "import './a.mjs';",
  'vitest.test.mjs': `it('a', () => import('./a.mts'));`,
  'vite.config.mjs': listCodeBlocks('docs/set-up.md').find(
    ({ file }) => file === 'vitest.config.mjs',
  ).code,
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
  before(() => (project = createProject(...TOOL_PEERS).write(FILES)));

  for (const version of [20, 22, 24, 26]) {
    const commands = [
      ...[
        'a.mjs',
        'a.cjs',
        'imports.mjs',
        'requires.cjs',
        ...(version > 20 ? ['a.mts', 'a.cts', 'typed.cts'] : []),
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

  for (const version of [20, 24]) {
    const printedBy = (...args) => attempt(node(version), args, { cwd: project.folder });

    it(`lets a function that loads its own assert run as text, on Node ${version}`, () => {
      for (const file of ['worker.mjs', 'worker.cjs']) {
        expect(printedBy(...HOOK, file)).to.include({ stdout: 'ran\n', stderr: '' });
      }
    });

    it(`explains t.assert, on Node ${version}`, () => {
      const { stdout } = printedBy(...HOOK, '--test', '--test-reporter=spec', 'context.test.mjs');
      expect(stdout).to.match(/t\.assert\.ok\(list\.length > sep\.length\)\n +list\.length +1\n/);
    });

    it(`quotes what the author wrote under tsx, on Node ${version}`, () => {
      expect(printedBy(...TSX, ...HOOK, 'enum.ts').stderr).to.include(
        'assert(level === (Level.High as number))\n    level',
      );
      expectExplained(printedBy(...TSX, ...HOOK, 'typed.cts'));
    });
  }

  it('has a plugin for Vitest', () => {
    const args = [installed('vitest', 'vitest.mjs'), 'run', '--globals', 'vitest.test', 'hoisted'];
    const result = attempt(process.execPath, args, { cwd: project.folder });
    expectExplained(result);
    expect(result.stdout).to.include('sum 3').and.include('1 failed | 1 passed');
  });

  it("has a plugin for Vite's dev server", async () => {
    await withViteServer(project, {}, async (server) => {
      expect((await server.transformRequest('/a.mts')).code).to.match(/from ?"\/.*explain-runtime/);
      const error = await server
        .ssrLoadModule('/a.mts', { fixStacktrace: true })
        .catch((thrown) => thrown);
      expectExplained({ stdout: error.stack, stderr: '' });
    });
  });
});
