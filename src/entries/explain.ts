import type { BundlerOptions } from '../tools/bundlers/transform';
import { createPlugins } from '../tools/bundlers/plugins';
import { explainTool, type ExplainOptions } from '../tools/explain/explain';

export type { EsbuildPlugin, RollupPlugin, WebpackPlugin } from '../tools/bundlers/plugins';
export { explain, type ExplainOptions } from '../tools/explain/explain';
export type { Rewritten, SourceMap } from '../tools/source/maps';

export interface PluginOptions extends BundlerOptions, Pick<ExplainOptions, 'reveal'> {}

const plugins = createPlugins<PluginOptions>(explainTool);

/** Explains failed assertions in Vite's builds, its dev server and Vitest. */
export const vite = plugins.vite;
/** Explains failed assertions in Rollup. */
export const rollup = plugins.rollup;
/** Explains failed assertions in Rolldown. */
export const rolldown = plugins.rolldown;
/** Explains failed assertions in esbuild. */
export const esbuild = plugins.esbuild;
/** Explains failed assertions in webpack. */
export const webpack = plugins.webpack;
/** Explains failed assertions in Rspack. */
export const rspack = plugins.rspack;
