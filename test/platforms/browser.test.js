const { join } = require('node:path');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { listCodeBlocks } = require('../support/markdown');
const { createProject, Project, ROOT, tarball } = require('../support/project');
const { getPageReport } = require('./browsers');
const BUNDLERS = require('./bundlers');

/** Writes a page that loads the package's files without a bundler, and tests them. */
function writeUnbundledPage(project) {
  const fixtures = esbuild.buildSync({
    entryPoints: [join(ROOT, 'test/support/fixtures/index.js')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return project.copy(join(__dirname, 'page.mjs'), 'page.mjs').write({
    'fixtures.mjs': fixtures.outputFiles[0].text,
    'index.html':
      '<!doctype html><iframe src="/frame.html"></iframe><script type="module" src="/page.mjs"></script>',
    'frame.html': '<!doctype html>',
  });
}

const APP = `import assert from 'assert-prime/strict';
  import jsprim from 'jsprim';
  const getThrownMessage = (action) => { try { action(); } catch (error) { return error.message; } };
  assert.throws(() => assert.equal(1, '1'), assert.AssertionError);
  fetch('/', { method: 'POST', body: JSON.stringify([
    typeof process,
    jsprim.flattenObject({ a: { b: 1 } }, 2),
    getThrownMessage(() => jsprim.parseInteger(5)),
    getThrownMessage(() => assert.deepEqual({ a: [1] }, { a: [2] })).includes('actual.a[0]'),
  ]) });`;

describe('a bundle in Chromium, with jsprim through the override of assert-plus', () => {
  let installedOnce;
  before(() => {
    const recipe = JSON.parse(
      listCodeBlocks('docs/migrating.md').find(({ language }) => language === 'json').code,
    );
    const { version } = require('jsprim/package.json');
    const dependencies = {
      ...recipe.dependencies,
      'assert-prime': 'file:assert-prime.tgz',
      jsprim: version,
    };
    installedOnce = new Project()
      .copy(tarball(), 'assert-prime.tgz')
      .install({ ...recipe, dependencies });
  });

  for (const bundler of ['Vite', 'webpack']) {
    it(`runs when built by ${bundler}`, async () => {
      const project = new Project().copy(installedOnce.folder, '.').write({
        'main.mjs': APP,
        'index.html': '<!doctype html><script src="/out/app.js"></script>',
        // jsprim's dependencies need Node's `util`, and core-util-is needs `Buffer`. This file
        // replaces both modules.
        'util.js':
          'exports.inherits = (a, b) => Object.setPrototypeOf(a.prototype, b.prototype); exports.isError = (e) => e instanceof Error;',
      });
      const alias = {
        util: project.path('util.js'),
        'core-util-is': project.path('util.js'),
        assert: 'assert-prime',
      };
      await BUNDLERS[bundler](project, {
        platform: 'browser',
        format: 'iife',
        minify: true,
        file: 'app.js',
        alias,
      });
      expect(await getPageReport('Chromium', project)).to.eql([
        'undefined',
        [['a', 'b', 1]],
        'str (string) is required',
        true,
      ]);
    });
  }
});

const STACKS = {
  Chromium: /^AssertionError.*: .+(\n.*)*?\n +at mine \(.*page\.mjs:\d+:\d+\)\n/,
  Firefox: /^mine@.*page\.mjs:\d+:\d+\n/,
};

for (const [browser, stack] of Object.entries(STACKS)) {
  describe(`${browser}, on a page with a strict CSP`, () => {
    let report;
    before(
      async () => (report = await getPageReport(browser, writeUnbundledPage(createProject()))),
    );

    it('runs with no process or Buffer, and breaks no rule of the policy', () => {
      expect(report).to.include({
        globals: 'undefined undefined',
        enabled: true,
        violations: 0,
        evalError: 'EvalError',
      });
    });

    it('gives the right verdicts for the values of both the page and an iframe', () => {
      expect(report.isOtherRealm).to.equal(true);
      expect(report.sampleCount).to.be.above(300);
      expect(report.wrongVerdicts).to.eql([]);
    });

    it('registers and checks specs', () => {
      expect(report.message).to.equal(
        'order.lines[1].price (money) is required; received number -1',
      );
    });

    it('refuses a surplus spec, but lets a combinator be the callback of map or Array.from', () => {
      expect(report.surplus.spec).to.equal('TypeError');
      expect(report.surplus.callbacks).to.eql([
        [true, false],
        [true, false],
      ]);
    });

    it('ignores a surplus number', () => {
      expect(report.surplus.wholeNumber).to.equal(undefined);
    });

    it("starts each stack at the caller's line, in the engine's own form", () => {
      expect(report.stacks).to.have.length(7);
      for (const each of report.stacks) expect(each).to.match(stack);
    });

    it("compares the browser's own objects correctly", () => {
      expect(report.equal).to.eql([true, false, true, false, false, false]);
    });
  });
}
