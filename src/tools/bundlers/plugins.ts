// One tool as a plugin for each bundler.
import type { Plugin } from 'esbuild';
import type { UnpluginBuildContext, UnpluginContext, UnpluginInstance } from 'unplugin';
import type { Rewritten } from '../source/maps';
import { isComponent } from '../source/component';
import { peer, requirePeerVersions } from '../source/peers';
import { SCRIPT, type Tool } from '../source/tool';
import { prepare, runBundled, type BundlerOptions, type WebpackModuleInfo } from './transform';
import { createEsbuildPlugin } from './esbuild';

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

export interface Plugins<Options> {
  vite: (options?: Options) => RollupPlugin;
  rollup: (options?: Options) => RollupPlugin;
  rolldown: (options?: Options) => RollupPlugin;
  esbuild: (options?: Options) => EsbuildPlugin;
  webpack: (options?: Options) => WebpackPlugin;
  rspack: (options?: Options) => WebpackPlugin;
}

const pathOf = (id: string): string => id.replace(/\?.*/, '');

/** Before other plugins, a file is as it was written. A query may name the language, as Vue's `lang.ts` does. */
function writtenName(id: string): string | undefined {
  if (SCRIPT.test(id) || isComponent(id)) return id;
  return SCRIPT.test(pathOf(id)) ? pathOf(id) : undefined;
}

/** After all loaders, a component is a script too. */
function compiledName(id: string): string | undefined {
  return isComponent(pathOf(id)) ? `${pathOf(id)}.js` : writtenName(id);
}

type Context = UnpluginBuildContext & UnpluginContext;

function createPlugin(
  tool: Tool,
  includes: (id: string) => boolean,
  enforce: 'pre' | 'post',
): UnpluginInstance<undefined, false> {
  const nameOf = enforce === 'pre' ? writtenName : compiledName;
  // Older versions drop the source map of an earlier webpack loader.
  if (enforce === 'post') requirePeerVersions({ unplugin: '3.5.0' });
  let followsRequire = true;
  return peer('unplugin').createUnplugin<undefined, false>(() => ({
    name: tool.name,
    enforce,
    vite: tool.isForBuildsOnly ? { apply: 'build' } : {},
    rollup: {
      buildStart: ({ plugins }: { plugins: RollupPlugin[] }): void =>
        void (followsRequire = plugins.some(({ name }) => name === 'commonjs')),
    },
    transformInclude: (id: string): boolean => includes(id) && nameOf(id) !== undefined,
    transform(this: Context, code: string, id: string): Rewritten | undefined {
      const packed = (this.getNativeBuildContext?.() as { loaderContext?: WebpackModuleInfo })
        ?.loaderContext;
      const warn = (message: string): void => this.warn(message);
      return runBundled(tool, code, pathOf(id), nameOf(id) as string, {
        packed,
        warn,
        followsRequire,
      });
    },
  }));
}

export function createPlugins<Options extends BundlerOptions>(
  toolFor: (options: Options) => Tool,
): Plugins<Options> {
  return {
    vite: (options) => createPlugin(...prepare(toolFor, options), 'pre').vite() as RollupPlugin,
    rollup: (options) => createPlugin(...prepare(toolFor, options), 'pre').rollup() as RollupPlugin,
    rolldown: (options) =>
      createPlugin(...prepare(toolFor, options), 'pre').rolldown() as RollupPlugin,
    esbuild: (options) =>
      createEsbuildPlugin(...prepare(toolFor, options), (options?.plugins ?? []) as Plugin[]),
    // Last, as ts-loader checks the types of the text that it is given.
    webpack: (options) =>
      createPlugin(...prepare(toolFor, options), 'post').webpack() as WebpackPlugin,
    rspack: (options) =>
      createPlugin(...prepare(toolFor, options), 'post').rspack() as WebpackPlugin,
  };
}
