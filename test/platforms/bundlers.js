// One function for each bundler. Each bundles a project's `main.mjs`, and all that it imports, to `out/<file>`.
const { expect } = require('chai');
const { run } = require('../support/child');
const { installed, RUNTIMES } = require('./tools');

module.exports = {
  esbuild: (project, { file, ...options }) =>
    require('esbuild').build({
      entryPoints: [project.path('main.mjs')],
      outfile: project.path('out', file),
      bundle: true,
      ...options,
    }),

  async Vite(project, { platform, format, minify, file, alias }) {
    const { build } = await import(installed('vite', 'dist', 'node', 'index.js'));
    const rollupOptions = {
      input: project.path('main.mjs'),
      output: { format, entryFileNames: file },
    };
    await build({
      root: project.folder,
      logLevel: 'error',
      resolve: { alias },
      ssr: { noExternal: true },
      build: { ssr: platform === 'node', outDir: 'out', minify, rollupOptions },
    });
  },

  async webpack(project, { platform, format, minify, file, alias }) {
    const isModule = format === 'esm';
    const compiler = require(installed('webpack'))({
      mode: minify ? 'production' : 'none',
      target: platform === 'node' ? 'node18' : 'web',
      entry: project.path('main.mjs'),
      resolve: { alias },
      experiments: { outputModule: isModule },
      output: { path: project.path('out'), filename: file, module: isModule },
    });
    const stats = await new Promise((resolve, reject) =>
      compiler.run((error, result) => (error ? reject(error) : resolve(result))),
    );
    expect(stats.toString('errors-warnings')).to.equal('webpack compiled successfully');
  },

  async Rollup(project, { platform, format, file, isPlain }) {
    const plugin = (name) =>
      require(installed('@rollup', `plugin-${name}`, 'dist', 'cjs', 'index.js'));
    const plugins = [
      plugin('node-resolve')({ exportConditions: [platform] }),
      !isPlain && plugin('commonjs')(),
    ];
    const bundle = await require(installed('rollup')).rollup({
      input: project.path('main.mjs'),
      plugins,
    });
    await bundle.write({ file: project.path('out', file), format });
  },

  Bun: (project, { platform, format, file }) =>
    run(
      RUNTIMES.Bun()[0],
      ['build', 'main.mjs', `--target=${platform}`, `--format=${format}`, `--outfile=out/${file}`],
      { cwd: project.folder },
    ),
};
