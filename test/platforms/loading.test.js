// The package as Jest and Babel load it, which differs from how Node does.
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject } = require('../support/project');
const { installed } = require('./tools');

const REGISTERING = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
it.each(['assert-prime', 'assert-prime/strict', 'assert-prime/core'])('%s', async (entry) => {
  const imported = await import(entry);
  imported.register(null, { email: { check: (value) => value === entry } }, { replace: true });
  expect(typeof document).toBe('object');
  expect(require(entry)).toBe(imported.default);
  expect(require(entry).is.email(entry)).toBe(true);
  imported.email(entry);
});`;

describe('the package', () => {
  it('is one instance for import and require, in Jest with jsdom and ES modules', () => {
    const project = createProject().write({
      'jest.config.json': {
        testEnvironment: installed('jest-environment-jsdom'),
        testMatch: ['**/*.test.mjs'],
        transform: {},
      },
      'a.test.mjs': REGISTERING,
    });
    const args = ['--experimental-vm-modules', installed('jest', 'bin', 'jest.js'), '--no-cache'];
    const { stderr } = attempt(process.execPath, args, { cwd: project.folder });
    expect(stderr, stderr).to.match(/Tests: +3 passed, 3 total/);
  });

  it('has a default import of cast after Babel', () => {
    const { code } = require(installed('@babel', 'core')).transformSync(
      "import cast from 'assert-prime/cast'; console.log(cast.to('12', 'number') + 1);",
      { configFile: false, presets: [installed('@babel', 'preset-env')] },
    );
    expect(createProject().write({ 'app.js': code }).node(['app.js'])).to.equal('13');
  });
});
