// What the tools say when a peer dependency is too old or cannot load. The real old versions and
// the real package managers are in test/platforms/install.test.js.
const fs = require('node:fs');
const { expect } = require('chai');
const { attemptWithCoverage } = require('../support/child');
const { Project, ROOT } = require('../support/project');

/** Runs `code` in a process where the given packages take the place of the installed ones. */
function readError(code, packages, flags = []) {
  const project = new Project();
  for (const [name, { version, source = '' }] of Object.entries(packages)) {
    project.write({
      [`${name}/package.json`]: { name, version },
      [`${name}/lib/index.js`]: source,
    });
  }
  project.write({
    'main.js': `const Module = require('node:module');
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) =>
        resolve(${JSON.stringify(Object.keys(packages))}.includes(name) ? __dirname + '/' + name + '/lib' : name, ...rest);
      const tools = require(${JSON.stringify(`${ROOT}/dist/strip.js`)});
      try { ${code} } catch (error) { console.log(error.message); }`,
  });
  return attemptWithCoverage([...flags, project.path('main.js')]).stdout.trim();
}

const STRIP = `tools.strip("require('assert-prime')", { filename: 'a.js' })`;

describe('the peer dependencies', () => {
  it('are optional, and any version may be installed', () => {
    const manifest = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, 'utf8'));
    for (const [name, range] of Object.entries(manifest.peerDependencies)) {
      expect([range, manifest.peerDependenciesMeta[name]]).to.eql(['*', { optional: true }]);
    }
  });

  it('are refused if they are too old, with the command that updates them', () => {
    const old = { 'magic-string': { version: '0.30.21' }, 'oxc-parser': { version: '0.99.0' } };
    expect(readError('tools.rollup()', old)).to.equal(
      'This part of assert-prime needs oxc-parser 0.163.0 or later (0.99.0 is installed) and magic-string 1.0.0 or later (0.30.21 is installed). Run: npm install --save-dev oxc-parser@latest magic-string@latest',
    );
  });

  it("are named with Yarn's command under Plug'n'Play", () => {
    const old = { 'oxc-parser': { version: '0.99.0' } };
    expect(readError(`process.versions.pnp = '3'; ${STRIP}`, old)).to.match(
      /Run: yarn add --dev oxc-parser@latest$/,
    );
  });

  it('must include a newer unplugin for webpack than for the other bundlers', () => {
    expect(
      readError('tools.esbuild(); tools.webpack()', { unplugin: { version: '3.4.0' } }),
    ).to.match(/needs unplugin 3\.5\.0 or later \(3\.4\.0 is installed\)/);
  });

  it('name the cause when Node does not let them load', () => {
    expect(readError(STRIP, {}, ['--no-addons'])).to.include('run Node with --allow-addons');
    expect(readError(STRIP, {}, ['--no-experimental-require-module'])).to.include('Use Node 20.19');
  });

  it('keep any other error of theirs', () => {
    const broken = { version: '1.0.0', source: "throw new Error('damaged');" };
    expect(readError(STRIP, { 'oxc-parser': broken })).to.equal('damaged');
  });
});
