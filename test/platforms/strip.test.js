// Builds with the configurations that docs/set-up.md shows.
const { readdirSync } = require('node:fs');
const { expect } = require('chai');
const { listCodeBlocks } = require('../support/markdown');
const { createProject, TOOL_PEERS } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');
const { installed } = require('./tools');

const PROGRAM = `import assert from 'assert-prime/core';

assert.string(
  costly(),
);
if (assert.enabled) {
  costly();
}
console.log('hello', 42);
`;

const WEBPACK = `require('webpack')(require('./webpack.config.js'), (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
});`;

const COMMANDS = {
  'vite.config.mjs': () => [installed('vite', 'bin', 'vite.js'), 'build'],
  'rollup.config.mjs': () => [installed('rollup', 'dist', 'bin', 'rollup'), '--config'],
  'build.mjs': () => ['build.mjs'],
  'webpack.config.js': () => ['-e', WEBPACK],
};

describe('a stripped browser bundle', () => {
  const configs = listCodeBlocks('docs/set-up.md').filter(({ file }) => file in COMMANDS);

  it('has a documented set-up for each bundler', () => {
    expect(configs.map(({ file }) => file)).to.eql(Object.keys(COMMANDS));
  });

  for (const { file, code } of configs) {
    it(`runs, holds none of the library and maps back to its source, with ${file}`, () => {
      const project = createProject('esbuild', ...TOOL_PEERS).link('webpack', installed('webpack'));
      project.write({ [file]: code, 'src/main.js': PROGRAM }).node(COMMANDS[file]());
      const output = `dist/${readdirSync(project.path('dist'), { recursive: true }).find((name) => name.endsWith('.js'))}`;

      expect(project.node([output])).to.equal('hello 42');
      const bundle = project.read(output);
      expect(bundle).to.not.match(/assert|costly|is required/);

      const original = findOriginalPosition('console.log', bundle, project.read(`${output}.map`));
      expect(original.source).to.match(/src\/main\.js$/);
      expect(original.line).to.equal(9);
    });
  }
});
