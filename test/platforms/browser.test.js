const { createServer } = require('node:http');
const { join } = require('node:path');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { blocksOf } = require('../support/markdown');
const { createProject, Project, ROOT, tarball } = require('../support/project');
const BUNDLERS = require('./bundlers');
const { chromium, installed } = require('./tools');

const POLICY =
  "default-src 'none'; script-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";

/** The package's own files, unbundled, and a page that tests them. */
function unbundledPage(project) {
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

function serve(project) {
  project.write({ 'favicon.ico': '' });
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.html') ? 'text/html' : 'text/javascript';
    response
      .writeHead(200, { 'content-type': type, 'content-security-policy': POLICY })
      .end(project.read(url));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

/** What the project's page logs first. */
async function reportOf(project) {
  const server = await serve(project);
  const browser = await require(installed('playwright-core')).chromium.launch({
    executablePath: chromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
  try {
    const page = await browser.newPage();
    const printed = new Promise((resolve, reject) => {
      page.on('pageerror', reject);
      page.on(
        'console',
        (message) => message.type() === 'log' && resolve(JSON.parse(message.text())),
      );
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    return await printed;
  } finally {
    await browser.close();
    server.close();
  }
}

const APP = `import assert from 'assert-prime/strict';
  import jsprim from 'jsprim';
  const messageOf = (action) => { try { action(); } catch (error) { return error.message; } };
  assert.throws(() => assert.equal(1, '1'), assert.AssertionError);
  console.log(JSON.stringify([
    typeof process,
    jsprim.flattenObject({ a: { b: 1 } }, 2),
    messageOf(() => jsprim.parseInteger(5)),
    messageOf(() => assert.deepEqual({ a: [1] }, { a: [2] })).includes('actual.a[0]'),
  ]));`;

describe('a bundle in Chromium, with jsprim through the override of assert-plus', () => {
  let installedOnce;
  before(() => {
    const recipe = JSON.parse(
      blocksOf('docs/migrating.md').find(({ language }) => language === 'json').code,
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
        // jsprim's own dependencies need Node's modules themselves, and `Buffer` for core-util-is.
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
      expect(await reportOf(project)).to.eql([
        'undefined',
        [['a', 'b', 1]],
        'str (string) is required',
        true,
      ]);
    });
  }
});

describe('core in Chromium, on a page with a strict CSP', () => {
  let report;
  before(async () => (report = await reportOf(unbundledPage(createProject()))));

  it('runs with no process or Buffer, and breaks no rule of the policy', () => {
    expect(report).to.include({
      globals: 'undefined undefined',
      enabled: true,
      violations: 0,
      evalError: 'EvalError',
    });
  });

  it("judges the page's values and an iframe's alike", () => {
    expect(report.isOtherRealm).to.equal(true);
    expect(report.judged).to.be.above(300);
    expect(report.misjudged).to.eql([]);
  });

  it("registers, checks specs and fails at the caller's line", () => {
    expect(report.failure).to.match(
      /^AssertionError.*: order\.lines\[1\]\.price \(money\) is required; received number -1\n +at .*page\.mjs/,
    );
  });
});
