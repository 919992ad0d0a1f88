// What holds across the modes, and the warnings about environment variables.
const { join } = require('node:path');
const { expect } = require('chai');
const { attempt, runScript } = require('../support/child');
const { expectFailure } = require('../support/outcome');
const { createProject } = require('../support/project');
const { collectWarnings, evaluate, loadWith } = require('./with-variables');

describe('every assertion', () => {
  const probe = (entry, mode, env) =>
    JSON.parse(runScript([join(__dirname, 'reporting-probe.js'), entry, mode], { env }));
  const listOutcomeKinds = (outcomes) =>
    new Set(
      Object.values(outcomes)
        .flat()
        .map((text) => text.split(' ')[0]),
    );

  for (const entry of ['assert-prime', 'assert-prime/core']) {
    it(`of ${entry} reports what it would throw, under observe and warn`, () => {
      const thrown = probe(entry, 'plain');
      const observed = probe(entry, 'observe');
      const warned = probe(entry, 'plain', { ASSERT_PRIME: 'warn' });
      const revealed = probe(entry, 'plain', { ASSERT_PRIME: 'reveal' });
      expect([...listOutcomeKinds(thrown)]).to.have.members(['passed', 'failed', 'threw']);
      expect([...listOutcomeKinds(warned)]).to.have.members(['passed', 'reported', 'threw']);
      for (const [path, outcomes] of Object.entries(thrown)) {
        outcomes.forEach((outcome, index) => {
          expect(revealed[path][index].startsWith(outcome), `${path}: ${outcome}`).to.equal(true);
          const reported = outcome.replace(/^failed/, 'reported');
          expect(observed[path][index], path).to.equal(reported);
          // Without a stack, `warn` treats a repeated message as the same call site.
          expect(warned[path][index], path).to.be.oneOf([
            reported,
            reported.replace(/^reported.*/s, 'passed'),
          ]);
        });
      }
    });
  }
});

describe('a program', () => {
  const LOAD_BOTH = "require('assert-prime/core');";

  it('gets one warning that names an unknown word in ASSERT_PRIME', () => {
    const warnings = collectWarnings(() =>
      [1, 2].forEach(() => loadWith({ ASSERT_PRIME: 'reveal,wran,wran' })),
    );
    expect(warnings).to.eql([
      'assert-prime: ASSERT_PRIME has the unknown word "wran". It takes "reveal" and "warn".',
    ]);
  });

  it('gets one warning about NODE_NDEBUG in a test run, and none elsewhere', () => {
    expect(collectWarnings(() => loadWith({ NODE_NDEBUG: '1' }))).to.have.length(1);
    const { stderr } = evaluate(LOAD_BOTH, { NODE_NDEBUG: '1', VITEST: 'true' });
    expect(stderr.match(/NODE_NDEBUG is set/g)).to.have.length(1);
    expect(evaluate('', { NODE_NDEBUG: '1' }).stderr).to.equal('');
  });

  it('gets the warning about NODE_NDEBUG from a node:test file that is run directly', () => {
    const project = createProject().write({
      'a.test.mjs':
        "import assert from 'assert-prime'; import { it } from 'node:test'; it('a', assert.fail);",
      'b.test.js':
        "const assert = require('assert-prime/core'); require('node:test').it('b', assert.fail);",
    });
    for (const file of ['a.test.mjs', 'b.test.js']) {
      const options = { cwd: project.folder, env: { NODE_NDEBUG: '1', NODE_TEST_CONTEXT: '' } };
      expect(attempt(process.execPath, [file], options).stderr).to.include('NODE_NDEBUG is set');
    }
  });

  it("gets an own showDiff on its errors only in one of Mocha's parallel workers", () => {
    const keysWith = (variables) => Object.keys(expectFailure(() => loadWith(variables).port(-1)));
    expect(keysWith({ MOCHA_WORKER_ID: '0' })).to.include('showDiff');
    expect(keysWith({})).not.to.include('showDiff');
  });

  it('does not leak memory for observers that it no longer uses', () => {
    // A weak collection keeps the capacity that it grew to, so garbage is collected along the way.
    const script = `const heap = () => (gc(), process.memoryUsage().heapUsed);
      const use = () => assert.observe(() => {}).not.bit(2);
      use(); const before = heap();
      for (let i = 0; i < 5000; i++) use(), i % 250 || gc();
      console.log(heap() - before);`;
    expect(JSON.parse(evaluate(script, {}, ['--expose-gc']).stdout)).to.be.below(2e6);
  });
});
