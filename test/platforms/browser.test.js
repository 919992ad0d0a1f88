const { createServer } = require('node:http');
const { join } = require('node:path');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { createProject, ROOT } = require('../support/project');
const { chromium, installed } = require('./tools');

const POLICY =
  "default-src 'none'; script-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";

/** Serves the package's own files, unbundled, and the page that tests them. */
function serve(project) {
  const fixtures = esbuild.buildSync({
    entryPoints: [join(ROOT, 'test/support/fixtures/index.js')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  project.copy(join(__dirname, 'page.mjs'), 'page.mjs').write({
    'fixtures.mjs': fixtures.outputFiles[0].text,
    'index.html':
      '<!doctype html><iframe src="/frame.html"></iframe><script type="module" src="/page.mjs"></script>',
    'frame.html': '<!doctype html>',
    'favicon.ico': '',
  });
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.html') ? 'text/html' : 'text/javascript';
    response
      .writeHead(200, { 'content-type': type, 'content-security-policy': POLICY })
      .end(project.read(url));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

describe('core in Chromium, on a page with a strict CSP', () => {
  let server, browser, report;

  before(async () => {
    server = await serve(createProject());
    browser = await require(installed('playwright-core')).chromium.launch({
      executablePath: chromium(),
      args: ['--disable-gpu', '--disable-quic'],
    });
    const page = await browser.newPage();
    const printed = new Promise((resolve, reject) => {
      page.on('pageerror', reject);
      page.on(
        'console',
        (message) => message.type() === 'log' && resolve(JSON.parse(message.text())),
      );
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    report = await printed;
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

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
