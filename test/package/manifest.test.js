const { join } = require('node:path');
const { gzipSync } = require('node:zlib');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { attempt } = require('../support/child');
const { createProject, ROOT, tarball } = require('../support/project');

const tool = (name, ...args) =>
  attempt(join(ROOT, 'node_modules', '.bin', name), args, { cwd: ROOT });

describe('the tarball', () => {
  it('has nothing that publint reports', () => {
    const { status, stdout } = tool('publint', 'run', tarball(), '--strict');
    expect(stdout).to.include('All good!');
    expect(status).to.equal(0);
  });

  it('has nothing that @arethetypeswrong/cli reports', () => {
    const { status, stdout } = tool('attw', tarball(), '--no-definitely-typed');
    expect(stdout).to.include('No problems found');
    expect(status).to.equal(0);
  });

  for (const [kilobytes, contents] of [
    [20, "import assert from 'assert-prime/core'; globalThis.assert = assert;"],
    [20, "import { string, shape } from 'assert-prime/core'; globalThis.checks = [string, shape];"],
    [25, "import assert from 'assert-prime'; globalThis.assert = assert;"],
  ]) {
    it(`gives ${kilobytes} kB at most, minified and gzipped, for ${contents.split(';')[0]}`, () => {
      const stdin = { contents, resolveDir: createProject().folder };
      const [{ text }] = esbuild.buildSync({
        stdin,
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      }).outputFiles;
      expect(text).to.include('is required');
      expect(gzipSync(text, { level: 9 }).length).to.be.at.most(kilobytes * 1000);
    });
  }
});
