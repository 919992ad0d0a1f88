const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const { attempt, run } = require('../support/child');
const { createProject, ROOT } = require('../support/project');
const { PORTABLE } = require('../support/suites');
const { deno, installed, node, RUNTIMES } = require('./tools');

const LOAD = `import assert, { CallTracker, string } from 'assert-prime';
  import strict from 'assert-prime/strict';
  import core from 'assert-prime/core';
  string('a');
  console.log(JSON.stringify([assert.enabled, core.enabled, strict === assert.strict, typeof CallTracker]));`;

// These flags make Node load the files that bundlers get.
const AS_BUNDLED = () => [node(24), '--no-addons', '--conditions=module'];

// .ci/run runs all of `npm test` on these, which includes the library's own tests.
const TESTED_IN_FRESH_CLONES = ['Node 20', 'Node 22', 'Node 26'];

describe('the packed package', () => {
  let project;
  const env = { DENO_NO_UPDATE_CHECK: '1' };

  before(() => {
    project = createProject('chai', 'fast-check').link('mocha', installed('mocha'));
    project.copy(join(__dirname, 'run-mocha.js'), 'run-mocha.js').write({ 'load.mjs': LOAD });
    project.write({ 'package.json': { type: 'commonjs', dependencies: { 'assert-prime': '*' } } });
    for (const folder of readdirSync(join(ROOT, 'test')).filter((name) => name !== 'platforms')) {
      project.copy(join(ROOT, 'test', folder), `test/${folder}`);
    }
  });

  for (const [runtime, getCommand] of Object.entries({
    ...RUNTIMES,
    "bundlers' files": AS_BUNDLED,
  })) {
    it(`loads with no warning on ${runtime}`, () => {
      const [command, ...args] = getCommand();
      const { stdout, stderr } = attempt(command, [...args, 'load.mjs'], {
        cwd: project.folder,
        env,
      });
      expect(stderr).to.equal('');
      expect(JSON.parse(stdout)).to.eql([true, true, true, 'function']);
    });

    if (TESTED_IN_FRESH_CLONES.includes(runtime)) continue;
    it(`passes the library's own tests on ${runtime}`, () => {
      const [command, ...args] = getCommand();
      const printed = run(command, [...args, 'run-mocha.js', ...PORTABLE], {
        cwd: project.folder,
        env,
      });
      const { passes, failures } = JSON.parse(printed);
      expect(failures, failures.join('\n')).to.have.length(0);
      expect(passes).to.be.above(600);
    });
  }

  it('has assertions enabled when Deno is not allowed to read the environment', () => {
    const enabledWith = (...flags) =>
      JSON.parse(
        run(deno(), ['run', ...flags, 'load.mjs'], {
          cwd: project.folder,
          env: { ...env, NODE_NDEBUG: '1' },
        }),
      ).slice(0, 2);
    expect(enabledWith()).to.eql([true, true]);
    expect(enabledWith('--deny-env')).to.eql([true, true]);
    expect(enabledWith('--allow-env=NODE_NDEBUG')).to.eql([false, false]);
  });
});
