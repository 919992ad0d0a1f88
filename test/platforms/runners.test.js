const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject } = require('../support/project');
const { installed, node } = require('./tools');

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
  TAP: [
    'a.test.js',
    `${REQUIRE} const { it } = require('node:test');`,
    () => ['--test', '--test-reporter=tap'],
  ],
};

function runTests(runner, body, { flags = [], env, runtime = process.execPath } = {}) {
  const [file, header, args] = RUNNERS[runner];
  const project = createProject().write({
    [file]: `${header}\nit('checks', async () => {\n${body}\n});`,
  });
  const { status, stdout, stderr } = attempt(runtime, [...args(), ...flags], {
    cwd: project.folder,
    env,
  });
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

    it(`a failure shows no secret or needless diff, and keeps its stack, in ${runner}`, () => {
      const { output } = runTests(runner, "assert.uuid({ key: 's3' + 'cret', run() {} }, 'p');");
      expect(output)
        .to.match(/a\.test\.m?js:3:8/)
        .and.not.include('s3cret');
      // Jest prints a comparison for every AssertionError, from its `actual` and `expected`.
      if (runner !== 'Jest') expect(output).not.to.match(/\+ expected|- Expected/);
    });

    it(`NODE_NDEBUG gives one warning, in ${runner}`, () => {
      const { status, output } = runTests(runner, 'assert.fail();', { env: { NODE_NDEBUG: '1' } });
      expect(status, output).to.equal(0);
      expect(output.match(/NODE_NDEBUG is set/g)).to.have.length(1);
    });
  }

  it('mocha --parallel shows no diff for a type assertion, and keeps the diff of a comparison', () => {
    const flags = ['--parallel', '--jobs=2'];
    expect(runTests('Mocha', "assert.port(-1, 'p');", { flags }).output)
      .to.include('p (port) is required')
      .and.not.include('+ expected');
    expect(runTests('Mocha', 'assert.equal(1, 2);', { flags }).output).to.include('+ expected');
  });

  for (const version of [22, 26]) {
    it(`Vitest prints nothing from a "diff" field, on Node ${version}`, () => {
      expect(runTests('Vitest', "assert.port(-1, 'p');", { runtime: node(version) }).output)
        .to.include('p (port) is required')
        .and.not.match(/^simple$/m);
    });
  }

  it('NODE_NDEBUG gives one warning with --test-isolation=none', () => {
    const options = {
      flags: ['--test-isolation=none'],
      env: { NODE_NDEBUG: '1' },
      runtime: node(26),
    };
    const { output } = runTests('node:test', 'assert.fail();', options);
    expect(output.match(/NODE_NDEBUG is set/g)).to.have.length(1);
  });

  it("Mocha's JSON report holds no secret", () => {
    const { output } = runTests('Mocha', "assert.uuid('s3' + 'cret');", { flags: ['-R', 'json'] });
    expect(output).to.include('"received": "string of length 6"').and.not.include('s3cret');
  });

  const WEB_OBJECTS = `const { URL: NodeUrl } = await load('node:url');
    const { Blob: NodeBlob } = await load('node:buffer');
    const values = [new URL('a:b'), new NodeUrl('a:b'), new Blob([]), new NodeBlob([]),
      new AbortController().signal, new FormData(), new URLSearchParams()];
    expect(typeof document).toBe('object');
    expect(values.map(assert.kindOf)).toEqual(['url', 'url', 'blob', 'blob', 'abortSignal', 'formData', 'urlSearchParams']);
    expect(assert.strictEqual).toBe((await load('node:assert')).strictEqual);`;

  for (const [runner, flag, load] of [
    ['Jest', `--env=${installed('jest-environment-jsdom')}`, 'require'],
    ['Vitest', '--environment=jsdom', '(name) => import(name)'],
    ['Vitest', '--environment=happy-dom', '(name) => import(name)'],
  ]) {
    it(`${runner} with ${flag.split(/[=/]/).at(-1)} recognises both its web objects and Node's, and keeps Node's members`, () => {
      const { status, output } = runTests(runner, `const load = ${load};\n${WEB_OBJECTS}`, {
        flags: [flag],
      });
      expect(status, output).to.equal(0);
    });
  }

  it('ASSERT_PRIME=warn turns failures into warnings under Jest, also for core', () => {
    const body =
      "require('assert-prime/core').port(-1, 'p'); assert.ok(0); assert.equal(1, 2); await new Promise((resolve) => setTimeout(resolve));";
    const { status, output } = runTests('Jest', body, { env: { ASSERT_PRIME: 'warn' } });
    expect(status, output).to.equal(0);
    expect(output)
      .to.include('p (port) is required')
      .and.include('falsy value')
      .and.include('1 !== 2');
  });

  it("a file's mtime is still a date under Jest's fake timers", () => {
    const { status, output } = runTests(
      'Jest',
      `jest.useFakeTimers();
      expect([require('node:fs').statSync('.').mtime, new Date()].map(assert.is.validDate)).toEqual([true, true]);`,
    );
    expect(status, output).to.equal(0);
  });

  it("values from Node's own modules are recognised inside Jest's sandbox", () => {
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
