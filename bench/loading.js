// Times how long it takes to load each library and run a first assertion. This happens in a project
// that has the packages installed, because resolving a package is part of the cost.
const { cpSync, mkdtempSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const PACKAGES = ['@sindresorhus/is', 'assert-prime', 'assert-plus'];

/** The program's argument is the package to load. `setUp` is code that runs before the timing. */
const writeProgram = (load, setUp = '') => `${setUp}
const name = process.argv[2];
const heap = () => (globalThis.gc ? (gc(), process.memoryUsage().heapUsed) : NaN);
const heapBefore = heap();
const start = process.hrtime.bigint();
const library = (globalThis.loaded = ${load}(name));
const assert = name === '@sindresorhus/is' ? library.assert : (library.default ?? library);
assert.string(name, 'name');
const nanoseconds = Number(process.hrtime.bigint() - start);
const bytes = heap() - heapBefore;
console.log(JSON.stringify({ nanoseconds, bytes }));
`;

function createProject() {
  const project = mkdtempSync(join(tmpdir(), 'assert-prime-bench-'));
  const copy = (from, to) =>
    cpSync(join(__dirname, '..', from), join(project, to), { recursive: true });
  const write = (path, text) => writeFileSync(join(project, path), text);
  copy('node_modules/assert-plus', 'node_modules/assert-plus');
  copy('dist', 'node_modules/assert-prime/dist');
  copy('package.json', 'node_modules/assert-prime/package.json');
  copy('node_modules/@sindresorhus/is', 'node_modules/@sindresorhus/is');
  write('require.js', writeProgram('require'));
  // This leaves out the cost of node:assert itself, which a program may have loaded already.
  write('require-later.js', writeProgram('require', "require('node:assert');"));
  write('import.mjs', writeProgram('await import'));
  write(
    'start.mjs',
    "import assert from 'node:assert'; assert(process.pid > 0); console.log(JSON.stringify({ nanoseconds: performance.now() * 1e6 }));",
  );
  return project;
}

/**
 * The heap is measured in a separate process. `--expose-gc` makes Node compile its own modules
 * again, which would add the same time to every package and so reduce the ratios.
 */
const createCommands = (program) =>
  PACKAGES.map((name) => ({
    name,
    args: [program, name],
    heapArgs: ['--expose-gc', program, name],
  }));

const createLoadingSuites = (project) => ({
  'Loading by require': createCommands(join(project, 'require.js')),
  'Loading by require, after node:assert': createCommands(join(project, 'require-later.js')),
  'Loading by import': createCommands(join(project, 'import.mjs')),
  'Starting a program': [
    { name: 'plain', args: [join(project, 'start.mjs')] },
    {
      name: 'under the explain hook',
      args: [
        '--import',
        require.resolve('assert-prime/explain/register'),
        join(project, 'start.mjs'),
      ],
    },
  ],
});

module.exports = { createProject, createLoadingSuites };
