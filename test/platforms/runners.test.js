const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject } = require('../support/project');
const { installed } = require('./tools');

const REQUIRE = "const assert = require('assert-prime/strict');";

const RUNNERS = {
  Mocha: [
    'a.test.js',
    REQUIRE,
    () => [require.resolve('../../node_modules/mocha/bin/mocha.js'), 'a.test.js'],
  ],
  Jest: ['a.test.js', REQUIRE, () => [installed('jest', 'bin', 'jest.js')]],
  Vitest: [
    'a.test.mjs',
    "import assert from 'assert-prime/strict';",
    () => [installed('vitest', 'vitest.mjs'), 'run', '--globals'],
  ],
  'node:test': [
    'a.test.js',
    `${REQUIRE} const { it } = require('node:test');`,
    () => ['--test', '--test-reporter=spec'],
  ],
};

function runTests(runner, body) {
  const [file, header, args] = RUNNERS[runner];
  const project = createProject().write({
    [file]: `${header}\nit('checks', async () => {\n${body}\n});`,
  });
  const { status, stdout, stderr } = attempt(process.execPath, args(), { cwd: project.folder });
  return { status, output: stdout + stderr };
}

describe('under a test runner', () => {
  for (const runner of Object.keys(RUNNERS)) {
    it(`a failure prints clearly and points at the user's line, in ${runner}`, () => {
      const { status, output } = runTests(runner, "assert.arrayOfString(['a', 2], 'tags');");
      expect(status, output).to.equal(1);
      expect(output).to.include('tags ([string]) is required; received number 2 at tags[1]');
      expect(output)
        .to.match(/a\.test\.m?js:3:8/)
        .and.not.include('assert-prime/dist');
    });
  }

  it("Jest's sandbox knows the values that Node's own modules make", () => {
    const { status, output } = runTests(
      'Jest',
      `const fs = require('node:fs');
      const error = await fs.promises.readFile('missing').catch((error) => error);
      const date = fs.statSync('.').mtime;
      expect([error instanceof Error, date instanceof Date]).toEqual([false, false]);
      const values = [error, date, fs.readFileSync(__filename), fs.readdirSync('.'), fs.promises.stat('.')];
      for (const library of [assert, require('assert-prime/core')]) {
        expect(values.map(library.kindOf)).toEqual(['error', 'date', 'buffer', 'array', 'promise']);
        expect(() => library.string(1, error)).toThrow('ENOENT');
      }`,
    );
    expect(status, output).to.equal(0);
  });
});
