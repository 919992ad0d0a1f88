export type { PluginOptions, StripOptions } from './strip/options';
export type { EsbuildPlugin, RollupPlugin, WebpackPlugin } from './strip/plugins';
export { esbuild, rollup, vite, webpack } from './strip/plugins';
export { strip, type SourceMap, type StripResult } from './strip/strip';
