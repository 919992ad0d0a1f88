// Loading is timed in a project that has the packages installed, as finding them is part of it.
const { cpSync, mkdirSync, mkdtempSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const PACKAGES = {
  'assert-plus': 'assert-plus',
  'assert-prime': 'assert-prime',
  'empty, with "exports"': 'empty',
};

/** Its arguments are the package to load, and what to load before it. */
const programFor = (load) => `const [name, ...others] = process.argv.slice(2);
for (const other of others) ${load}(other);
const heap = () => (globalThis.gc ? (gc(), process.memoryUsage().heapUsed) : NaN);
const heapBefore = heap();
const start = process.hrtime.bigint();
globalThis.loaded = ${load}(name);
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
  copy('package.json', 'node_modules/empty/package.json');
  mkdirSync(join(project, 'node_modules/empty/dist'));
  write('node_modules/empty/dist/index.js', '');
  write('node_modules/empty/dist/index.mjs', '');
  write('require.js', programFor('require'));
  write('import.mjs', programFor('await import'));
  return project;
}

/**
 * The heap is measured in a process of its own: `--expose-gc` makes Node compile its own modules
 * afresh, which would add the same time to every package and so shrink the ratios.
 */
const commandsFor = (program, ...before) =>
  Object.entries(PACKAGES).map(([name, specifier]) => {
    const args = [program, specifier, ...before];
    return { name, args, heapArgs: ['--expose-gc', ...args] };
  });

const loadingSuites = (project) => ({
  'Loading by require': commandsFor(join(project, 'require.js')),
  'Loading by require, after node:assert': commandsFor(join(project, 'require.js'), 'node:assert'),
  'Loading by import': commandsFor(join(project, 'import.mjs')),
});

module.exports = { createProject, loadingSuites };
