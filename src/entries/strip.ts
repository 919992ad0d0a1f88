// `assert-prime/strip`: removes assertions from production builds.
import { createPlugins } from '../tools/bundlers/plugins';
import type { BundlerOptions } from '../tools/bundlers/options';
import type { StripOptions, StripResult } from '../tools/strip/strip';
import { createStripTool, stripText } from '../tools/strip/tool';

export type { EsbuildPlugin, RollupPlugin, WebpackPlugin } from '../tools/bundlers/plugins';
export type { SourceMap } from '../tools/rewrite/maps';
export type { StripWarning } from '../tools/strip/warnings';
export type { BundlerOptions as PluginOptions, StripOptions, StripResult };

/**
 * Removes assertion calls, with their arguments, from the text of one file. Whatever still works
 * when `NODE_NDEBUG` is set, such as `is` and `always`, stays. Use this to build your own tool; for
 * a bundler, use its plugin.
 *
 * @example
 * const { code, map, warnings } = strip(source, { filename: 'src/app.ts' });
 */
export const strip = (code: string, options: StripOptions): StripResult => stripText(code, options);

const plugins = createPlugins<BundlerOptions>(createStripTool);

/**
 * Creates a Vite plugin that removes assertions from builds. The dev server keeps them.
 *
 * @example
 * import { vite as strip } from 'assert-prime/strip';
 *
 * export default { plugins: [strip({ modules: ['./src/assert.ts'] })] };
 */
export const vite = plugins.vite;

/** Creates a Rollup plugin that removes assertions. List it before other plugins. */
export const rollup = plugins.rollup;

/** Creates a Rolldown plugin that removes assertions. List it before other plugins. */
export const rolldown = plugins.rolldown;

/**
 * Creates an esbuild plugin that removes assertions. List it before plugins that load scripts.
 *
 * @example
 * import { esbuild as strip } from 'assert-prime/strip';
 *
 * await build({ entryPoints: ['src/main.ts'], outdir: 'dist', bundle: true, plugins: [strip()] });
 */
export const esbuild = plugins.esbuild;

/**
 * Creates a webpack plugin that removes assertions. It runs after your loaders.
 *
 * @example
 * const { webpack: strip } = require('assert-prime/strip');
 *
 * module.exports = { mode: 'production', plugins: [strip()] };
 */
export const webpack = plugins.webpack;

/** Creates an Rspack plugin that removes assertions. It runs after your loaders. */
export const rspack = plugins.rspack;
