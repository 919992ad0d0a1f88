// The library as a browser gets it: its own members, even though this is Node.
const { join } = require('node:path');
const { compileFunction } = require('node:vm');
const { buildSync } = require('esbuild');

const [{ text }] = buildSync({
  stdin: {
    contents: "module.exports = require('assert-prime');",
    resolveDir: join(__dirname, '..', '..'),
  },
  bundle: true,
  format: 'cjs',
  define: { 'globalThis.process': 'undefined' },
  write: false,
}).outputFiles;

const bundled = {};
compileFunction(text, ['module'], { filename: 'portable-bundle.js' })(bundled);

module.exports = bundled.exports;
