const { expect } = require('chai');
const esbuild = require('esbuild');
const { createProject } = require('../support/project');

describe('our implementation of node:assert, in a minified bundle', () => {
  it('keeps the names of its classes, which loggers print', () => {
    const project = createProject();
    const contents = `import assert from 'assert-prime';
      console.log(assert.AssertionError.name, assert.Assert.name, assert.CallTracker.name);`;
    const [bundle] = esbuild.buildSync({
      stdin: { contents, resolveDir: project.folder },
      // Without this function, the bundle cannot reach Node's own classes.
      banner: { js: 'delete process.getBuiltinModule;' },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const output = project.write({ 'app.mjs': bundle.text }).node(['app.mjs']);
    expect(output).to.equal('AssertionError Assert CallTracker');
  });
});
