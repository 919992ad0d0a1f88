import type { BundlerOptions } from '../tools/bundlers/transform';
import { createPlugins } from '../tools/bundlers/plugins';
import { createStripTool } from '../tools/strip/tool';

export type { EsbuildPlugin, RollupPlugin, WebpackPlugin } from '../tools/bundlers/plugins';
export type { SourceMap } from '../tools/source/maps';
export { strip, type StripOptions, type StripResult } from '../tools/strip/strip';
export type { StripWarning } from '../tools/strip/warnings';

export type { BundlerOptions as PluginOptions };

const plugins = createPlugins<BundlerOptions>(createStripTool);

/** Strips assertions from Vite's builds. The dev server keeps them. */
export const vite = plugins.vite;
/** Strips assertions in Rollup. */
export const rollup = plugins.rollup;
/** Strips assertions in Rolldown. */
export const rolldown = plugins.rolldown;
/** Strips assertions in esbuild. */
export const esbuild = plugins.esbuild;
/** Strips assertions in webpack. */
export const webpack = plugins.webpack;
/** Strips assertions in Rspack. */
export const rspack = plugins.rspack;
