// The tests of `npm test`, on Node for Windows under Wine. They run without nyc, on the package as
// it was built on Linux.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const { version: esbuildVersion } = require('esbuild');
const { run, runNpm } = require('../support/child');
const { ROOT } = require('../support/project');
const { FOR_WINDOWS, Wine } = require('./wine');

const TIME_LIMIT = 15 * 60 * 1000;

const OMITTED_FILES = [
  // Its hundreds of bundles are too slow to build with WebAssembly.
  'test/package/bundles.test.js',
  // Its runs of the compiler take minutes. The docs' tests still compile against the declarations.
  'test/types/types.test.js',
  // It downloads packages, and npm's download does not finish under Wine.
  'test/package/clients.test.js',
];

const OMITTED_TESTS = [
  // Git for Windows is not installed.
  'imports no file that git ignores',
  // Wine's shell does not run the program in the batch file that npm writes for a command.
  'is installed as a command',
];

describe('the tests of npm test, under Wine', function () {
  this.timeout(TIME_LIMIT);
  const wine = new Wine();
  let checkout;

  before(() => {
    wine.start();
    checkout = wine.createProject('My Checkout');
    const listing = ['ls-files', '--cached', '--others', '--exclude-standard'];
    for (const name of [...run('git', listing, { cwd: ROOT }).split('\n'), 'dist']) {
      if (existsSync(join(ROOT, name))) checkout.copy(join(ROOT, name), name);
    }
    // The Windows program of esbuild needs a DLL that Wine 8 lacks, so its WebAssembly build is used.
    const esbuild = `esbuild@npm:esbuild-wasm@${esbuildVersion}`;
    runNpm(['install', '--save-dev', '--prefer-offline', '--no-audit', ...FOR_WINDOWS, esbuild], {
      cwd: checkout.folder,
    });
  });

  after(() => wine.stop());

  it('pass', () => {
    const args = [
      'node_modules/mocha/bin/mocha.js',
      ...['--require', './test/platforms/wine-links.js'],
      ...OMITTED_FILES.flatMap((file) => ['--ignore', file]),
      ...['--invert', '--grep', OMITTED_TESTS.join('|')],
      ...['--reporter', 'json', '--reporter-option', 'output=report.json'],
    ];
    const { status, stderr } = wine.attemptNode(checkout, args, { timeout: TIME_LIMIT });
    expect(existsSync(checkout.path('report.json')), stderr).to.equal(true);

    const { stats, failures } = JSON.parse(checkout.read('report.json'));
    console.log(`    ${stats.passes} passed, ${stats.pending} skipped, ${stats.failures} failed`);
    expect(failures.map(({ fullTitle, err }) => `${fullTitle}: ${err.message}`)).to.eql([]);
    expect(stats.passes).to.be.above(1500);
    expect(status, stderr).to.equal(0);
  });
});
