import { extname } from 'node:path';
import type { UnpluginInstance, UnpluginOptions } from 'unplugin';
import { isObject } from '../language/realm';
import { requireArgument } from '../failure/misuse';
import { moduleNames, type PluginOptions } from './options';
import { peer, requirePeers } from './peers';
import { strip } from './strip';

// The bundlers' own types are not named, so that these compile with none of them installed.
export interface RollupPlugin {
  name: string;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: unknown): void | Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const IN_NODE_MODULES = /(?:^|[\\/])node_modules[\\/]/;

// A query may name the language itself, as Vue's `?vue&type=script&lang.ts` does.
const filenameOf = (id: string): string => (SCRIPT.test(id) ? id : id.replace(/\?.*/, ''));

/** unplugin would choose a changed file's loader by its ending alone, and ignore the build's own. */
function esbuildHooks(): NonNullable<UnpluginOptions['esbuild']> {
  let chosen: Record<string, string> | undefined;
  return {
    config: (build) => void (chosen = build.loader),
    loader: (_code, id) => (chosen?.[extname(id)] ?? extname(id).replace(/^\.[cm]?/, '')) as 'js',
  };
}

function createPlugins(options: PluginOptions = {}): UnpluginInstance<undefined, false> {
  requireArgument(isObject(options), 'options', 'an object');
  const { modules, includeNodeModules }: PluginOptions = options;
  moduleNames(modules);
  requirePeers('unplugin', 'oxc-parser', 'magic-string');

  return peer('unplugin').createUnplugin<undefined, false>(() => ({
    name: 'assert-prime-strip',
    enforce: 'pre',
    vite: { apply: 'build' },
    esbuild: esbuildHooks(),
    transformInclude: (id: string): boolean =>
      SCRIPT.test(filenameOf(id)) && (includeNodeModules === true || !IN_NODE_MODULES.test(id)),
    transform(code: string, id: string): ReturnType<typeof strip> | undefined {
      const result = strip(code, { filename: filenameOf(id), modules });
      return result.map ? result : undefined;
    },
  }));
}

/** Strips assertions from Vite's builds. The dev server keeps them. */
export const vite = (options?: PluginOptions): RollupPlugin =>
  createPlugins(options).vite() as RollupPlugin;

/** Strips assertions in Rollup. */
export const rollup = (options?: PluginOptions): RollupPlugin =>
  createPlugins(options).rollup() as RollupPlugin;

/** Strips assertions in esbuild. */
export const esbuild = (options?: PluginOptions): EsbuildPlugin => createPlugins(options).esbuild();

/** Strips assertions in webpack. */
export const webpack = (options?: PluginOptions): WebpackPlugin =>
  createPlugins(options).webpack() as WebpackPlugin;
