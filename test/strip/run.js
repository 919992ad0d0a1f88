// Runs programs like those of fixtures.js in a child process.
const { join } = require('node:path');
const { transformSync } = require('esbuild');
const { createProject } = require('../support/project');

/** For each extension that Node cannot run: esbuild's loader, and the extension of the result. */
const COMPILED = { cts: ['ts', 'cjs'], mts: ['ts', 'mjs'], jsx: ['jsx', 'mjs'] };

/** Takes the programs by file name, and returns what each one did. */
function runPrograms(programs, env) {
  const project = createProject().copy(join(__dirname, 'run-fixtures.mjs'), 'run.mjs');
  const files = Object.entries(programs).map(([name, source]) => {
    const [loader, extension] = COMPILED[name.split('.')[1]] ?? [];
    const file = loader ? `${name}.${extension}` : name;
    project.write({ [file]: loader ? transformSync(source, { loader }).code : source });
    return file;
  });
  const results = JSON.parse(project.node(['run.mjs', ...files], env));
  return Object.fromEntries(
    Object.keys(programs).map((name, index) => [name, results[files[index]]]),
  );
}

module.exports = { runPrograms };
