// Builds a project's main.js for a browser, with one of our plugins. `alias` maps a specifier to a path.
const { expect } = require('chai');
const { installed } = require('./tools');

const load = (...path) => import(installed(...path));

async function buildLikeWebpack(bundler, project, plugin, options = {}) {
  const { entry = 'main.js', rules = [], alias = {} } = options;
  const config = {
    mode: 'none',
    context: project.folder,
    entry: `./${entry}`,
    output: { path: project.path('out') },
    module: { rules },
    resolve: { alias },
    plugins: [plugin].filter(Boolean),
  };
  const stats = await new Promise((resolve, reject) =>
    bundler(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  expect(errors.map(({ message }) => message)).to.eql([]);
  return warnings.map(({ message }) => message);
}

async function buildLikeRollup(build, project, plugins, options) {
  const warnings = [];
  const bundle = await build({
    input: project.path('main.js'),
    plugins,
    onwarn: ({ message }) => warnings.push(message),
    ...options,
  });
  await bundle.write({ file: project.path('out/main.js'), format: 'iife' });
  return warnings;
}

async function vite(project, plugins, config) {
  const warnings = [];
  const rollupOptions = {
    input: project.path('main.js'),
    output: { entryFileNames: 'main.js' },
    onwarn: ({ message }) => warnings.push(message),
  };
  const { build } = await load('vite', 'dist', 'node', 'index.js');
  await build({
    root: project.folder,
    logLevel: 'error',
    plugins,
    build: { outDir: 'out', minify: false, rollupOptions },
    ...config,
  });
  return warnings;
}

async function esbuild(project, plugin, options) {
  const config = {
    absWorkingDir: project.folder,
    entryPoints: ['main.js'],
    outdir: 'out',
    bundle: true,
    logLevel: 'silent',
    plugins: [plugin].filter(Boolean),
    ...options,
  };
  return (await require('esbuild').build(config)).warnings.map(({ text }) => text);
}

/** Each builds to out/main.js, and returns the warnings. */
const BUILDS = {
  vite: (project, plugin, { alias } = {}) => vite(project, [plugin], { resolve: { alias } }),
  rollup: (project, plugin, { alias = {} } = {}) =>
    buildLikeRollup(require(installed('rollup')).rollup, project, [
      plugin,
      { name: 'alias', resolveId: (specifier) => alias[specifier] },
      require(installed('@rollup/plugin-node-resolve/dist/cjs/index.js'))({ browser: true }),
    ]),
  rolldown: async (project, plugin, { alias = {}, ...options } = {}) =>
    buildLikeRollup((await load('rolldown', 'dist', 'index.mjs')).rolldown, project, [plugin], {
      cwd: project.folder,
      resolve: { alias },
      ...options,
    }),
  esbuild,
  webpack: (project, plugin, options) =>
    buildLikeWebpack(require(installed('webpack')), project, plugin, options),
  rspack: async (project, plugin, options) =>
    buildLikeWebpack(
      (await load('@rspack', 'core', 'dist', 'index.js')).rspack,
      project,
      plugin,
      options,
    ),
};

module.exports = { BUILDS, esbuild, load, vite };
