const { basename } = require('node:path');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { BUDGETS, measureGzipped } = require('../support/budgets');
const { typeNames } = require('../support/fixtures');
const { formNames } = require('../support/outcome');
const { createProject } = require('../support/project');

describe('a bundle for a browser, from esbuild', () => {
  let project;
  before(() => (project = createProject()));

  const bundle = (contents, options) =>
    esbuild.buildSync({
      stdin: { contents, resolveDir: project.folder },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      ...options,
    }).outputFiles[0].text;

  for (const { title, source, kilobytes } of BUDGETS) {
    it(`has ${kilobytes} kB at most, minified and gzipped, for ${title}`, () => {
      const text = bundle(source);
      expect(text).to.include('AssertionError').and.not.include('return false');
      // A line break inside the code would make a failed `assert(x)` a SyntaxError on Node 22.
      expect(text.trim()).not.to.include('\n');
      expect(measureGzipped(text)).to.be.at.most(kilobytes * 1000);
    });
  }

  it('is as small with conditions of its own, which turn off the condition "module"', () => {
    for (const entry of ['assert-prime', 'assert-prime/strict', 'assert-prime/core']) {
      const source = `export { string } from '${entry}';`;
      expect(bundle(source, { conditions: ['worker'] })).to.have.length(bundle(source).length);
    }
  });

  it('has 5.5 kB at most for any one type', () => {
    // A single build for all types is much faster than one build for each.
    project.write(
      Object.fromEntries(
        typeNames.map((name) => [
          `${name}.js`,
          `export { ${formNames(name)[3]} } from 'assert-prime';`,
        ]),
      ),
    );
    const { outputFiles } = esbuild.buildSync({
      entryPoints: typeNames.map((name) => project.path(`${name}.js`)),
      outdir: 'out',
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    const over = outputFiles.filter(({ text }) => measureGzipped(text) > 5500);
    expect(over.map(({ path, text }) => `${basename(path)} ${measureGzipped(text)}`)).to.eql([]);
  });

  const runBundle = (source, env) =>
    project.write({ 'app.mjs': bundle(source) }).node(['app.mjs'], env);

  it('keeps the names of the error classes, which loggers print', () => {
    const source = `import assert from 'assert-prime'; import core from 'assert-prime/core';
      for (const fail of [assert.string, core.string, assert.ok, core.ok]) {
        try { fail(0); } catch (error) { console.log(error.constructor.name); }
      }`;
    expect(
      project
        .write({ 'names.mjs': bundle(source) })
        .node(['names.mjs'])
        .split('\n'),
    ).to.eql([
      'EnhancedAssertionError',
      'EnhancedAssertionError',
      'AssertionError',
      'AssertionError',
    ]);
  });

  it('has named imports that obey NODE_NDEBUG and warn, without bundling the registry', () => {
    const source = `import { port, must, ok, oneOf, enabled } from 'assert-prime';
      process.on('warning', ({ name }) => console.log(name));
      try { port(-1); must(null); ok(0); oneOf(1, []); console.log(enabled); } catch (error) { console.log(error.message); }`;
    expect(bundle(source)).not.to.include('already used');
    expect(runBundle(source)).to.equal('value (port) is required; received number -1');
    expect(runBundle(source, { NODE_NDEBUG: '1' })).to.equal('false');
    expect(runBundle(source, { ASSERT_PRIME: 'warn' }).split('\n')).to.have.members([
      'true',
      ...Array(4).fill('AssertionError'),
    ]);
  });

  it('has an invariant that throws in every mode, when it is all that is imported', () => {
    for (const entry of ['assert-prime', 'assert-prime/strict', 'assert-prime/core']) {
      const source = `import { invariant } from '${entry}';
        try { invariant(0, 'Stop.'); } catch (error) { console.log(String(error)); }`;
      for (const env of [{ NODE_NDEBUG: '1' }, { ASSERT_PRIME: 'warn' }])
        expect(runBundle(source, env)).to.equal('AssertionError [ERR_ASSERTION]: Stop.');
    }
  });

  for (const env of [{}, { ASSERT_PRIME: 'warn' }, { NODE_NDEBUG: '1' }]) {
    it(`has named imports that are the default import's functions, whichever is imported first, with ${JSON.stringify(env)}`, () => {
      const source = `import * as early from './early.mjs'; import * as strict from 'assert-prime/strict';
        import * as core from 'assert-prime/core';
        const required = require('assert-prime');
        const listDifferences = (all, api) => Object.keys(all).filter((name) => name !== 'default' && all[name] !== api[name]);
        const pairs = [[early, required], [strict, required.strict], [core, core.default]];
        const before = pairs.flatMap((pair) => listDifferences(...pair));
        for (const each of [required, core]) each.register(null, { email: { check: Boolean }, must: { check: Boolean }, invariant: { check: Boolean } });
        console.log(JSON.stringify([...before, ...pairs.flatMap((pair) => listDifferences(...pair))]));`;
      project.write({ 'early.mjs': "export * from 'assert-prime';" });
      expect(runBundle(source, env)).to.equal('[]');
    });
  }
});
