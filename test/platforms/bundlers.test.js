const { runInNewContext } = require('node:vm');
const { expect } = require('chai');
const { createProject, Project } = require('../support/project');
const { run } = require('../support/child');
const { installed, node } = require('./tools');

/** Registers through `require`, and uses the type through `import`. */
const sources = (entry, strictEntry) => ({
  'main.mjs': `import assert, { string } from '${entry}';
    import strict from '${strictEntry}';
    import required from './register.cjs';
    string('a');
    const messageOf = (action) => { try { action(); } catch (error) { return String(error); } };
    console.log(JSON.stringify([
      required === assert,
      assert.spec({ a: 'big[]' }).is({ a: [10] }),
      messageOf(() => strict.arrayOfBig([10, 1], 'sizes')),
      messageOf(() => required(0, 'plain')),
    ]));`,
  'register.cjs': `module.exports = require('${entry}').register(null, { big: { check: (n) => n > 9 } });`,
});

const EXPECTED = [
  true,
  true,
  'AssertionError [ERR_ASSERTION]: sizes ([big]) is required; received number 1 at sizes[1]',
  'AssertionError [ERR_ASSERTION]: plain',
];

/** Each writes `main.mjs` and all that it imports to `out/<file>`. */
const BUNDLERS = {
  esbuild: (project, { platform, format, minify, file }) =>
    require('esbuild').build({
      entryPoints: [project.path('main.mjs')],
      outfile: project.path('out', file),
      bundle: true,
      platform,
      format,
      minify,
    }),

  async Vite(project, { platform, format, minify, file }) {
    const { build } = await import(installed('vite', 'dist', 'node', 'index.js'));
    const rollupOptions = {
      input: project.path('main.mjs'),
      output: { format, entryFileNames: file },
    };
    await build({
      root: project.folder,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: { ssr: platform === 'node', outDir: 'out', minify, rollupOptions },
    });
  },

  async webpack(project, { platform, format, minify, file }) {
    const isModule = format === 'esm';
    const compiler = require(installed('webpack'))({
      mode: minify ? 'production' : 'none',
      target: platform === 'node' ? 'node18' : 'web',
      entry: project.path('main.mjs'),
      experiments: { outputModule: isModule },
      output: { path: project.path('out'), filename: file, module: isModule },
    });
    const stats = await new Promise((resolve, reject) =>
      compiler.run((error, result) => (error ? reject(error) : resolve(result))),
    );
    expect(stats.toString('errors-warnings')).to.equal('webpack compiled successfully');
  },
};

for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
  for (const minify of [false, true]) {
    describe(`a bundle by ${bundler}${minify ? ', minified' : ''}`, () => {
      for (const [format, file] of Object.entries({ esm: 'app.mjs', cjs: 'app.cjs' })) {
        it(`runs on Node as ${format}, with one registry`, async () => {
          const project = createProject().write(sources('assert-prime', 'assert-prime/strict'));
          await bundle(project, { platform: 'node', format, minify, file });
          // With no node_modules in reach, the library has to be inside.
          const alone = new Project().copy(project.path('out', file), file);
          for (const version of [18, 26]) {
            expect(JSON.parse(run(node(version), [alone.path(file)]))).to.eql(EXPECTED);
          }
        });
      }

      it('runs core with no Node globals, with one registry', async () => {
        const project = createProject().write(sources('assert-prime/core', 'assert-prime/core'));
        await bundle(project, { platform: 'browser', format: 'iife', minify, file: 'app.js' });
        let printed;
        runInNewContext(project.read('out/app.js'), {
          console: { log: (text) => (printed = text) },
        });
        expect(JSON.parse(printed)).to.eql(EXPECTED);
      });
    });
  }
}
