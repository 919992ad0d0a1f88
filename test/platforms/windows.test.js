// The packed package on Node for Windows, under Wine. The project's folder has a space in its name.
const { expect } = require('chai');
const ts = require('typescript');
const { devDependencies } = require('../../package.json');
const { TOOL_PEERS, tarball } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');
const { FOR_WINDOWS, Wine } = require('./wine');

const HOOK = 'assert-prime/explain/register';
const FAILURE = 'const n = 1;\r\nassert(n > 2);\r\n';
const EXPLAINED = /assert\(n > 2\)\n +n +1\n/;

const FILES = {
  'load.mjs': `import { createRequire } from 'node:module';
    import assert, { string } from 'assert-prime';
    const required = createRequire(import.meta.url)('assert-prime');
    console.log(process.platform, assert === required, assert.is.shape({ port: 80 }, { port: 'port' }));
    string(1, 'name');`,
  'twice.js': `const assert = require('assert-prime');
    for (const value of [1, 2]) assert.string(value, 'name');
    assert.bool(3, 'flag');
    console.log('continued');`,
  'my src/a.cjs': `const assert = require('node:assert');\r\n${FAILURE}`,
  'my src/a.mjs': `import assert from 'assert-prime';\r\n${FAILURE}`,
  // A folder on Wine's command line always gets an upper-case drive letter.
  'run-in.js': `const [cwd, ...args] = process.argv.slice(2);
    const options = { cwd, stdio: 'inherit' };
    process.exitCode = require('node:child_process').spawnSync(process.execPath, args, options).status;`,
};

describe('on Node for Windows, under Wine', () => {
  const wine = new Wine();
  let project;
  const attemptNode = (args, env) => wine.attemptNode(project, args, { env });

  before(() => {
    wine.start();
    const peers = TOOL_PEERS.map((name) => [name, devDependencies[name]]);
    const dependencies = { 'assert-prime': `file:${tarball()}`, ...Object.fromEntries(peers) };
    project = wine.createProject('My Project').install({ dependencies }, FOR_WINDOWS).write(FILES);
  });

  after(() => wine.stop());

  describe('the library', () => {
    it('is one instance for import and require, and throws for a bad value', () => {
      const { status, stdout, stderr } = attemptNode(['load.mjs']);
      expect([status, stdout], stderr).to.eql([1, 'win32 true true\n']);
      expect(stderr).to.include('name (string) is required');
    });

    it('quotes the source of a failed call, in a file with CRLF line endings', () => {
      project.write({ 'my src/b.cjs': `const assert = require('assert-prime');\r\n${FAILURE}` });
      expect(attemptNode(['my src\\b.cjs']).stderr).to.include('falsy value:\n\n  assert(n > 2)\n');
    });

    it('is turned off by NODE_NDEBUG, whose name Windows reads in any letter case', () => {
      for (const name of ['NODE_NDEBUG', 'node_ndebug']) {
        const { status, stdout, stderr } = attemptNode(['twice.js'], { [name]: '1' });
        expect([status, stdout, stderr]).to.eql([0, 'continued\n', '']);
      }
    });

    it('stays on for "0 ", which `set NODE_NDEBUG=0 && node` gives', () => {
      expect(attemptNode(['twice.js'], { NODE_NDEBUG: '0 ' }).stderr).to.include('is required');
    });

    it('warns once for each call site, and continues', () => {
      const { status, stdout, stderr } = attemptNode(['twice.js'], { ASSERT_PRIME: 'warn' });
      expect([status, stdout]).to.eql([0, 'continued\n']);
      expect(stderr.match(/\w+ \(\w+\) is required/g)).to.eql([
        'name (string) is required',
        'flag (bool) is required',
      ]);
    });
  });

  for (const [folderDrive, pathDrive] of ['CC', 'Cc', 'cC']) {
    describe(`in a folder on ${folderDrive}:, with paths on ${pathDrive}:`, () => {
      const absolute = (path) => `${pathDrive}:\\My Project\\${path}`;
      const attemptInFolder = (args) =>
        attemptNode(['run-in.js', `${folderDrive}:\\My Project`, ...args]);

      it('the hook explains CommonJS and ES modules', () => {
        for (const [flag, name] of [
          ['--require', 'a.cjs'],
          ['--import', 'a.mjs'],
        ]) {
          const { stderr } = attemptInFolder([flag, HOOK, absolute(`my src\\${name}`)]);
          expect(stderr).to.match(EXPLAINED);
        }
      });

      for (const [form, folder, listed] of [
        ['an absolute folder', absolute('my dist'), '.\\my dist\\assert.js'],
        ['an absolute listed file', '.\\my dist', absolute('my dist\\assert.js')],
      ]) {
        it(`the strip command removes the calls of a listed file, given ${form}`, () => {
          const source = `import assert from '../assert';\r\nassert.string(1, 'x');\r\nconsole.log('ran');`;
          const { outputText, sourceMapText } = ts.transpileModule(source, {
            fileName: 'main.ts',
            compilerOptions: { module: 'commonjs', sourceMap: true, newLine: 'crlf' },
          });
          project.write({
            'my dist/assert.js': "module.exports = require('assert-prime');",
            'my dist/app/main.js': outputText,
            'my dist/app/main.js.map': sourceMapText,
          });
          const command = 'node_modules\\assert-prime\\dist\\command.js';
          const { status, stdout, stderr } = attemptInFolder([
            command,
            'strip',
            '--modules',
            listed,
            folder,
          ]);
          expect([status, stderr]).to.eql([0, '']);
          expect(stdout).to.match(/^removed .*my dist\\app\\main\.js:\d+: /);

          const [code, map] = ['js', 'js.map'].map((end) =>
            project.read(`my dist/app/main.${end}`),
          );
          expect(map).to.not.equal(sourceMapText);
          expect(findOriginalPosition('console.log', code, map)).to.include({
            source: 'main.ts',
            line: 3,
          });
          expect(attemptNode(['my dist\\app\\main.js']).stdout).to.equal('ran\n');
        });
      }
    });
  }
});
