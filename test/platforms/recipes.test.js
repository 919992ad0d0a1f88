// Runs the recipes of the guides with the real tools. Each recipe's text is read from its page.
const { readdirSync } = require('node:fs');
const { runInNewContext } = require('node:vm');
const { expect } = require('chai');
const { followSteps } = require('../docs/follow-steps');
const { listCodeBlocks, listTableRows, readSection } = require('../support/markdown');
const { createProject, TOOL_PEERS } = require('../support/project');
const { compileIn, projectFor } = require('../types/compile');
const { installed } = require('./tools');

const readFile = (page, name) => listCodeBlocks(page).findLast(({ file }) => file === name).code;

describe('the guide to replacing the import', () => {
  const PAGE = 'docs/migrating.md';

  it('has a worked example that prints what it shows', () => {
    followSteps(createProject('tsx'), listCodeBlocks(PAGE, 'A worked example'));
  });

  it('shows what pino logs', () => {
    const project = createProject('assert-plus').link('pino', installed('pino'));
    const rows = listTableRows(readSection(PAGE, 'What changes in your logs'));
    expect(rows).to.not.eql([]);
    for (const [column, library] of ['assert-plus', 'assert-prime'].entries()) {
      const program = `try { require('${library}').string(1, 'name'); }
        catch (error) { require('pino')().error(error); }`;
      const { err } = JSON.parse(project.node(['-e', program]));
      for (const [field, ...cells] of rows) {
        const value = err[/err\.(\w+)/.exec(field)[1]];
        expect(value === undefined ? 'absent' : `\`${value}\``, field).to.equal(cells[column]);
      }
    }
  });
});

describe('the guide to adding types', () => {
  const PAGE = 'docs/custom-types.md';

  it('has a worked example that prints what it shows', () => {
    followSteps(createProject('tsx'), listCodeBlocks(PAGE, 'A worked example'));
  });

  it('has a worked example whose checks are stripped only if its assert file is listed', () => {
    const [{ code: plugin }] = listCodeBlocks(
      'docs/production.md',
      'Stripping your own assert file',
    );
    const project = createProject('esbuild', ...TOOL_PEERS).write({
      'src/assert.ts': readFile(PAGE, 'src/assert.ts'),
      'src/main.ts': readFile(PAGE, 'src/main.ts'),
    });
    function bundleAndRun(call) {
      const script = `const strip = require('assert-prime/strip').esbuild;
        require('esbuild').build({ entryPoints: ['src/main.ts'], outfile: 'out.js', bundle: true, plugins: [${call}] });`;
      project.node(['-e', script]);
      return project.node(['out.js']);
    }
    expect(bundleAndRun('strip()')).to.include('is required');
    expect(bundleAndRun(plugin)).to.equal('[ 499 ]\n[ -1 ]');
    expect(project.read('out.js')).to.not.include('is required');
  });

  it('has a library that a user can extend through its published declarations', () => {
    const project = projectFor().write({
      'shop-kit/index.ts': readFile(PAGE, 'shop-kit/index.ts'),
      'src/invoices.ts': readFile(PAGE, 'src/invoices.ts'),
      'src/main.ts': `import { assert } from './invoices.js';
        const invoice: unknown = { lines: [{ cents: 5, currency: 'EUR' }] };
        assert.invoice(invoice);
        console.log(invoice.lines[0].cents.toFixed(1), assert.is.invoice({ lines: [{}] }));`,
    });
    for (const [rootDir, outDir] of [
      ['shop-kit', 'node_modules/shop-kit'],
      ['src', 'dist'],
    ]) {
      const options = { noEmit: false, declaration: true, skipLibCheck: true, rootDir, outDir };
      const { status, output } = compileIn(project, options, {}, { include: [rootDir] });
      expect(status, output).to.equal(0);
    }
    expect(project.node(['dist/main.js'])).to.equal('5.0 false');
  });
});

describe('the guide to setting NODE_NDEBUG', () => {
  const PAGE = 'docs/production.md';

  const createCheck = (...linked) =>
    createProject(...linked).write({ 'check.mjs': readFile(PAGE, 'check.mjs') });

  it('has commands that print what they show, and is right about when to load dotenv', () => {
    const project = createProject().link('dotenv', installed('dotenv'));
    project.write({ '.env': 'NODE_NDEBUG=1\n' });
    followSteps(project, listCodeBlocks(PAGE, 'Setting NODE_NDEBUG'));

    const check = project.read('check.mjs');
    project.write({
      'first.mjs': `import 'dotenv/config';\n${check}`,
      'late.mjs': `import dotenv from 'dotenv';\ndotenv.config({ quiet: true });\n${check}`,
    });
    expect(project.node(['first.mjs'])).to.equal('false');
    expect(project.node(['late.mjs'])).to.equal('true');
  });

  it('is right that a worker reads its own environment', () => {
    const program = `new worker_threads.Worker('./check.mjs', { env: { NODE_NDEBUG: '1' } });`;
    expect(createCheck().node(['-e', program])).to.equal('false');
  });

  it('is right that esbuild takes the same option as Vite', () => {
    const project = createCheck('esbuild').write({
      'vite.config.mjs': readFile(PAGE, 'vite.config.mjs'),
      'build.mjs': `import { build } from 'esbuild'; import options from './vite.config.mjs';
        await build({ ...options, entryPoints: ['check.mjs'], outfile: 'out.js', bundle: true });`,
    });
    project.node(['build.mjs']);
    expect(project.node(['out.js'])).to.equal('false');
  });

  describe('with Vite', () => {
    const config = { 'vite.config.mjs': readFile(PAGE, 'vite.config.mjs') };

    function build(files, args, env) {
      const project = createCheck().write({
        'index.html': '<script type="module" src="./check.mjs"></script>',
        ...files,
      });
      project.node([installed('vite', 'bin', 'vite.js'), 'build', ...args], env);
      return project;
    }

    /** Runs the bundle without `process`, as in a browser, and returns what it logs. */
    function runPage(project) {
      const [name] = readdirSync(project.path('dist/assets'));
      const logged = [];
      runInNewContext(project.read(`dist/assets/${name}`), {
        console: { log: (value) => logged.push(value) },
        // Vite's preload polyfill asks whether the browser needs it.
        document: { createElement: () => ({ relList: { supports: () => true } }) },
      });
      return logged;
    }

    it('disables assertions through define', () => {
      expect(runPage(build(config, []))).to.eql([false]);
    });

    it('leaves them on if the variable is only set for the build', () => {
      expect(runPage(build({}, [], { NODE_NDEBUG: '1' }))).to.eql([true]);
    });

    it('needs the variable at run time in a server build', () => {
      const project = build(config, ['--ssr', 'check.mjs']);
      expect(project.node(['dist/check.mjs'])).to.equal('true');
      expect(project.node(['dist/check.mjs'], { NODE_NDEBUG: '1' })).to.equal('false');
    });
  });
});
