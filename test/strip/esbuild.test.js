// Our esbuild plugins affect only the build that lists them, and no other plugin's callbacks.
const { esbuild: explain } = require('assert-prime/explain');
const { esbuild: strip } = require('assert-prime/strip');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { attempt } = require('../support/child');
const { Project, ROOT } = require('../support/project');

const ASSERTING = "import { ok } from 'assert-prime/core'; ok(cost() > 1);";

describe('the esbuild plugins', () => {
  const project = new Project().write({
    'main.js': `${ASSERTING} import 'pkg'; import 'virtual:a'; import './plain.js';`,
    'plain.js': 'plain();',
    'one.js': ASSERTING,
    'always.js': `${ASSERTING} import { always } from 'assert-prime/core'; always.ok(kept > 1);`,
    'node_modules/pkg/index.js': 'bundledPackage();',
  });
  const optionsFor = (plugins, entry = 'one.js') => ({
    absWorkingDir: project.folder,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    external: ['assert-prime/core'],
    logLevel: 'silent',
    plugins,
  });
  async function bundle(options) {
    const { outputFiles, warnings } = await esbuild.build(options);
    expect(warnings).to.eql([]);
    return outputFiles[0].text;
  }
  const createLoader = (name = 'loader') => ({
    name,
    setup: (build) =>
      build.onLoad({ filter: /one\.js$/ }, () => ({ contents: `${ASSERTING} loaded();` })),
  });
  const SLOW = { name: 'slow', setup: () => new Promise((resolve) => setTimeout(resolve, 20)) };

  for (const [name, createPlugin] of Object.entries({ strip, explain })) {
    it(`let a later plugin resolve and load as it would alone: ${name}`, async () => {
      async function callsAfter(...first) {
        const calls = [];
        const record = (kind, path) => path.includes('assert-prime') || calls.push(kind + path);
        const other = {
          name: 'other',
          setup(build) {
            build.onResolve({ filter: /./ }, ({ path }) => {
              if (!path.includes('explain-runtime')) record('resolve ', path);
              if (path === 'virtual:a') return { path, namespace: 'virtual' };
              return /^pkg$|explain-runtime/.test(path) ? { path, external: true } : undefined;
            });
            build.onLoad({ filter: /./ }, ({ path, namespace }) => {
              record('load ', path.replace(project.folder, ''));
              return namespace === 'virtual' ? { contents: 'virtualModule();' } : undefined;
            });
          },
        };
        const text = await bundle(optionsFor([...first, other], 'main.js'));
        expect(text).to.include('import "pkg"').and.include('virtualModule()');
        expect(text.includes('\nok(cost() > 1)')).to.equal(first.length === 0);
        return calls.sort();
      }
      expect(await callsAfter(createPlugin())).to.eql(await callsAfter());
    });
  }

  it('change only their own build, when builds overlap and share a plugin', async () => {
    const shared = createLoader();
    const { setup } = shared;
    const stripping = optionsFor([strip(), SLOW, shared]);
    const builds = [stripping, optionsFor([shared]), optionsFor([SLOW, shared]), stripping];
    const texts = await Promise.all([...builds, optionsFor([explain(), shared])].map(bundle));
    expect(texts.map((text) => text.includes('cost()'))).to.eql([false, true, true, false, true]);
    expect(texts.map((text) => text.includes('  ok(cost'))).to.eql([
      false,
      false,
      false,
      false,
      true,
    ]);
    for (const text of texts) expect(text).to.include('loaded()');
    expect(shared.setup).to.equal(setup);
  });

  it('leave the later plugins as they were if one fails in its setup', async () => {
    const later = createLoader();
    const { setup } = later;
    const failing = { name: 'failing', setup: () => Promise.reject(new Error('no setup')) };
    const error = await bundle(optionsFor([strip(), failing, later])).catch((thrown) => thrown);
    expect([error.errors[0].text, later.setup]).to.eql(['no setup', setup]);
  });

  it('strip, and explain what is left, in any order', async () => {
    const lists = [[strip(), explain()], [explain(), strip()], [strip({ plugins: [explain()] })]];
    for (const plugins of lists) {
      expect(await bundle(optionsFor(plugins, 'always.js')))
        .to.include('  always.ok(kept > 1)')
        .and.not.include('cost');
    }
  });

  it('strip a file for which a later plugin returns no contents', async () => {
    const watcher = {
      name: 'watcher',
      setup: (build) => build.onLoad({ filter: /./ }, () => ({})),
    };
    expect(await bundle(optionsFor([strip(), watcher]))).not.to.include('cost');
  });

  it('work as a copy, and before a plugin that is an instance of a class', async () => {
    class Loader {
      name = 'loader';
      setup(build) {
        createLoader().setup(build);
      }
    }
    const instance = new Loader();
    expect(await bundle(optionsFor([{ ...strip() }, instance])))
      .to.include('loaded()')
      .and.not.include('cost');
    expect(Object.getOwnPropertyNames(instance)).to.eql(['name']);
  });

  it('warn that they must take a file before a frozen plugin can', async () => {
    const frozen = Object.freeze(createLoader('frozen'));
    const { warnings } = await esbuild.build(optionsFor([strip(), frozen]));
    expect(warnings[0].text).to.include('"frozen" is frozen');
    expect(await bundle(optionsFor([strip({ plugins: [frozen] })]))).to.equal(
      '// one.js\nloaded();\n',
    );
  });

  it('print their warnings, also of a missed file whose import a later plugin resolves', () => {
    project.write({
      'effect.js': "import { ok } from 'assert-prime/core'; import './one.js'; ok(globalThis.n++);",
      'build.js': `const { esbuild: strip } = require(${JSON.stringify(`${ROOT}/dist/strip.js`)});
        const earlier = { name: 'earlier', setup: (build) => build.onLoad({ filter: /one/ }, () => ({ contents: ${JSON.stringify(ASSERTING)} })) };
        const later = { name: 'later', setup: (build) => build.onResolve({ filter: /^assert-prime/ }, () => ({ external: true })) };
        require(${JSON.stringify(require.resolve('esbuild'))})
          .build({ entryPoints: ['effect.js'], bundle: true, write: false, plugins: [earlier, strip(), later] });`,
    });
    expect(attempt(process.execPath, ['build.js'], { cwd: project.folder }).stderr)
      .to.include('effect.js:1: a removed assertion increments')
      .and.include('one.js names "assert-prime/core"');
  });

  it('work again on a rebuild', async () => {
    const context = await esbuild.context(optionsFor([strip(), createLoader()]));
    const results = [await context.rebuild(), await context.rebuild()];
    await context.dispose();
    for (const { outputFiles, warnings } of results) {
      expect([outputFiles[0].text, warnings]).to.eql(['// one.js\nloaded();\n', []]);
    }
  });
});
