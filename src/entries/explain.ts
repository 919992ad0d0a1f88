// `assert-prime/explain`: makes failed assertions show the values of their parts.
import { createPlugins } from '../tools/bundlers/plugins';
import type { BundlerOptions } from '../tools/bundlers/options';
import { createExplainTool, type ExplainOptions } from '../tools/explain/explain';
import { requireFileArguments } from '../tools/rewrite/analyse';
import { ConfiguredTool } from '../tools/rewrite/configured-tool';
import type { Result } from '../tools/rewrite/tool';

export type { EsbuildPlugin, RollupPlugin, WebpackPlugin } from '../tools/bundlers/plugins';
export type { Rewritten, SourceMap } from '../tools/rewrite/maps';
export type { ExplainOptions, Result as ExplainResult };

/** The options of the explain plugins and loader. */
export interface PluginOptions extends BundlerOptions, Pick<ExplainOptions, 'reveal'> {}

/**
 * Rewrites one file so that a failed `assert(…)` or `equal(…)` shows the values of its parts. A type
 * assertion with no label is named after its argument. The result has `warnings` only if the file
 * is left unchanged because the rewrite failed its check (`kind: 'unsafe-rewrite'`), or because the
 * code is nested too deeply (`kind: 'too-deep'`).
 *
 * @example
 * const { code, map } = explain(source, { filename: 'test/cart.test.ts' });
 */
export function explain(code: string, options: ExplainOptions): Result {
  requireFileArguments(code, options);
  const { filename } = options;
  const tool = new ConfiguredTool(createExplainTool, options).forFile({ code, path: filename });
  return tool.run(code, filename);
}

const plugins = createPlugins<PluginOptions>(createExplainTool);

/**
 * Creates a Vite plugin that explains failed assertions, in builds, the dev server and Vitest.
 *
 * @example
 * // vitest.config.mjs
 * import { vite as explain } from 'assert-prime/explain';
 *
 * export default { plugins: [explain()] };
 */
export const vite = plugins.vite;

/** Creates a Rollup plugin that explains failed assertions. List it before other plugins. */
export const rollup = plugins.rollup;

/** Creates a Rolldown plugin that explains failed assertions. List it before other plugins. */
export const rolldown = plugins.rolldown;

/**
 * Creates an esbuild plugin that explains failed assertions. List it before plugins that load scripts.
 *
 * @example
 * import { esbuild as explain } from 'assert-prime/explain';
 *
 * await build({ entryPoints: ['src/main.ts'], outdir: 'dist', bundle: true, plugins: [explain()] });
 */
export const esbuild = plugins.esbuild;

/** Creates a webpack plugin that explains failed assertions. It runs after your loaders. */
export const webpack = plugins.webpack;

/** Creates an Rspack plugin that explains failed assertions. It runs after your loaders. */
export const rspack = plugins.rspack;
