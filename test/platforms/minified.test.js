// Since Node 22, a failed `assert(x)` tokenises the caller's line from its first column. In a minified
// bundle, that line holds our code too.
const { expect } = require('chai');
const { run } = require('../support/child');
const { createProject, TOOL_PEERS } = require('../support/project');
const BUNDLERS = require('./bundlers');
const { node } = require('./tools');

const report = (call) =>
  `try { ${call}; } catch (error) { console.log(JSON.stringify([error.name, error.message])); }`;

/** Returns the name and the message of each error that the bundle prints, on each version of Node. */
const runBundle = (project, env) =>
  [20, 22, 24, 26].flatMap((version) =>
    run(node(version), [project.path('out/app.mjs')], { env })
      .split('\n')
      .map((line) => JSON.parse(line)),
  );

const OPTIONS = { platform: 'node', format: 'esm', minify: true, file: 'app.mjs' };

describe('a failed assert(x) in a minified bundle for Node', () => {
  for (const bundler of ['esbuild', 'Vite', 'webpack']) {
    it(`throws an AssertionError, with every entry point bundled by ${bundler}`, async () => {
      const project = createProject().write({
        'main.mjs': `import assert from 'assert-prime'; import strict from 'assert-prime/strict';
          import * as core from 'assert-prime/core'; import * as cast from 'assert-prime/cast';
          import * as runtime from 'assert-prime/explain/runtime';
          globalThis.used = [core, cast, runtime];
          const x = process.argv[5];
          ${['assert(x)', 'assert.ok(x)', 'strict(x)'].map(report).join('\n')}`,
      });
      await BUNDLERS[bundler](project, OPTIONS);
      expect(runBundle(project).map(([name]) => name)).to.eql(Array(12).fill('AssertionError'));
    });
  }

  it('throws an AssertionError in a bundle that was built for no particular platform', async () => {
    const project = createProject().write({
      'main.mjs': `import assert from 'assert-prime'; ${report('assert(process.argv[5])')}`,
    });
    await BUNDLERS.esbuild(project, { ...OPTIONS, platform: 'neutral' });
    expect(runBundle(project).map(([name]) => name)).to.eql(Array(4).fill('AssertionError'));
  });

  it('is explained, when the program uses node:assert', async () => {
    const project = createProject(...TOOL_PEERS).write({
      'main.mjs': `import assert from 'node:assert'; const n = process.argv.length; ${report('assert(n > 5)')}`,
    });
    const plugins = [require(project.path('node_modules/assert-prime/dist/explain.js')).esbuild()];
    await BUNDLERS.esbuild(project, { ...OPTIONS, plugins });
    for (const [name, message] of runBundle(project)) {
      expect(name).to.equal('AssertionError');
      expect(message).to.match(/assert\(n > 5\)\n +n +(number )?2\n/);
    }
  });

  it("is reported and explained when our code follows a line break in the program's own template", async () => {
    // The program's calls are on the first line, where node:assert itself can read them.
    const project = createProject(...TOOL_PEERS).write({
      'main.mjs': `import './calls.mjs'; import './template.mjs';
        import assert from 'assert-prime'; import { withValues } from 'assert-prime/explain/runtime';
        calls(assert, withValues);`,
      'calls.mjs': `globalThis.calls = (assert, explain) => {
        assert.observe(({ name, message }) => console.log(JSON.stringify([name, message]))).ok(0);
        const description = JSON.stringify({ heading: '  assert(n)', names: [], rows: [], pairs: [] });
        ${report("explain(false, assert, '', 1, description, 0)")}
      };`,
      'template.mjs': 'globalThis.text = `a\nb`;',
    });
    await BUNDLERS.esbuild(project, OPTIONS);
    const errors = runBundle(project);
    expect(errors.map(([name]) => name)).to.eql(Array(8).fill('AssertionError'));
    for (const [, message] of errors) expect(message).to.match(/\.ok\(0\)|assert\(n\)/);
  });
});
