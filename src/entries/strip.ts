import { pluginsOf, type BundlerOptions } from '../tools/bundlers/plugins';
import { attempt } from '../library/door';
import { moduleNames } from '../tools/source/options';
import { strip } from '../tools/strip/strip';

export type { EsbuildPlugin, RollupPlugin, WebpackPlugin } from '../tools/bundlers/plugins';
export type { SourceMap } from '../tools/source/maps';
export { strip, type StripOptions, type StripResult } from '../tools/strip/strip';
export type { StripWarning } from '../tools/strip/warnings';

export type { BundlerOptions as PluginOptions };

const plugins = pluginsOf<BundlerOptions>(({ modules }) => ({
  name: 'assert-prime-strip',
  modules: moduleNames(modules),
  isForBuildsOnly: true,
  run(code, filename, written): ReturnType<typeof strip> {
    const result = strip(code, { filename, modules });
    if (!written || !result.map) return result;
    // A warning must give the line that the author sees.
    const own = attempt(() => strip(written, { filename, modules }));
    return own?.map ? { ...result, warnings: own.warnings } : result;
  },
}));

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
