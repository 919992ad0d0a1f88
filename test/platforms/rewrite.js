// Runs explain or strip on a text, and fails if the tool's check on its own output fires.
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { expect } = require('chai');
const { ROOT } = require('../support/project');

/** This folder has a package.json of its own, so its `require` cannot find the library by name. */
const requireFromRoot = createRequire(join(ROOT, 'package.json'));

/** `tool` is `'explain'` or `'strip'`. Returns the new code. */
function rewrite(tool, source, filename) {
  const run = requireFromRoot(`assert-prime/${tool}`)[tool];
  const { code, warnings = [] } = run(source, {
    filename,
    modules: ['node:assert', 'assert-plus'],
  });
  expect(warnings.filter(({ kind }) => kind === 'unsafe-rewrite')).to.eql([]);
  return code;
}

module.exports = { requireFromRoot, rewrite };
