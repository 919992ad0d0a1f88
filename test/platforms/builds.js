// Builds a project's main.js for a browser, with a plugin.
const { expect } = require('chai');
const { installed } = require('./tools');

const load = (...path) => import(installed(...path));

async function pack(bundler, project, plugin, { entry = 'main.js', rules = [] } = {}) {
  const config = {
    mode: 'none',
    context: project.folder,
    entry: `./${entry}`,
    output: { path: project.path('out') },
    module: { rules },
    plugins: [plugin].filter(Boolean),
  };
  const stats = await new Promise((resolve, reject) =>
    bundler(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  expect(errors.map(({ message }) => message)).to.eql([]);
  return warnings.map(({ message }) => message);
}

async function roll(build, project, plugins) {
  const warnings = [];
  const bundle = await build({
    input: project.path('main.js'),
    plugins,
    onwarn: ({ message }) => warnings.push(message),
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

/** Each builds to out/main.js, and gives the warnings. */
const BUILDS = {
  vite: (project, plugin) => vite(project, [plugin]),
  rollup: (project, plugin) =>
    roll(require(installed('rollup')).rollup, project, [
      plugin,
      require(installed('@rollup/plugin-node-resolve/dist/cjs/index.js'))({ browser: true }),
    ]),
  rolldown: async (project, plugin) =>
    roll((await load('rolldown', 'dist', 'index.mjs')).rolldown, project, [plugin]),
  esbuild,
  webpack: (project, plugin, options) =>
    pack(require(installed('webpack')), project, plugin, options),
  rspack: async (project, plugin, options) =>
    pack((await load('@rspack', 'core', 'dist', 'index.js')).rspack, project, plugin, options),
};

module.exports = { BUILDS, esbuild, load, vite };
