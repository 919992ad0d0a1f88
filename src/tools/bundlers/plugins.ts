// One tool as a plugin for each bundler.
import type { Plugin } from 'esbuild';
import type { UnpluginBuildContext, UnpluginContext, UnpluginInstance } from 'unplugin';
import { isObject, requireArgument } from '../../library/door';
import { mentionsAny } from '../source/analyse';
import type { Rewritten } from '../source/maps';
import { isComponent } from '../source/component';
import { peer, requirePeers } from '../source/peers';
import {
  IN_NODE_MODULES,
  runLeniently,
  SCRIPT,
  writtenSource,
  type Context as FileContext,
  type Tool,
} from '../source/tool';
import { contextOf, isAsset, type Packed } from './bundled';
import { esbuildPlugin } from './esbuild';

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

export interface BundlerOptions {
  /** More modules to look for, such as `assert-plus`. */
  modules?: readonly string[] | undefined;
  /** Whether to change files under `node_modules` too. */
  includeNodeModules?: boolean | undefined;
  /** For esbuild: other plugins that load scripts. They run inside this one, so that both see a file. */
  plugins?: readonly { name: string; setup(build: never): unknown }[] | undefined;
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

/** Rollup alone leaves `require` as it is, and a path from the source would not hold from the bundle. */
const importOnly = (context: FileContext): FileContext => ({
  ...context,
  runtimeFor: (format) => (format === 'module' ? context.runtimeFor?.(format) : undefined),
});

function createPlugin(
  tool: Tool,
  includes: (id: string) => boolean,
  enforce: 'pre' | 'post',
): UnpluginInstance<undefined, false> {
  const nameOf = enforce === 'pre' ? writtenName : compiledName;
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
      const packed = (this.getNativeBuildContext?.() as { loaderContext?: Packed })?.loaderContext;
      if (!mentionsAny(code, tool.modules) || isAsset(packed)) return undefined;
      const filename = nameOf(id) as string;
      const written = filename === pathOf(id) ? writtenSource(filename, code) : undefined;
      const context = followsRequire
        ? contextOf(pathOf(id), written, packed)
        : importOnly(contextOf(pathOf(id), written));
      const { warnings = [], ...result } = runLeniently(tool, code, filename, context);
      for (const { message } of warnings) this.warn(message);
      return result.map ? result : undefined;
    },
  }));
}

export function pluginsOf<Options extends BundlerOptions>(
  toolFor: (options: Options) => Tool,
): Plugins<Options> {
  function prepare(options: Options = {} as Options): [Tool, (id: string) => boolean] {
    requireArgument(isObject(options), 'options', 'an object');
    requireArgument(Array.isArray(options.plugins ?? []), 'plugins', 'an array of plugins');
    const tool = toolFor(options);
    requirePeers('unplugin', 'oxc-parser', 'magic-string');
    return [
      tool,
      (id): boolean => options.includeNodeModules === true || !IN_NODE_MODULES.test(id),
    ];
  }

  return {
    vite: (options) => createPlugin(...prepare(options), 'pre').vite() as RollupPlugin,
    rollup: (options) => createPlugin(...prepare(options), 'pre').rollup() as RollupPlugin,
    rolldown: (options) => createPlugin(...prepare(options), 'pre').rolldown() as RollupPlugin,
    esbuild: (options) => esbuildPlugin(...prepare(options), (options?.plugins ?? []) as Plugin[]),
    // Last, as ts-loader checks the types of the text that it is given.
    webpack: (options) => createPlugin(...prepare(options), 'post').webpack() as WebpackPlugin,
    rspack: (options) => createPlugin(...prepare(options), 'post').rspack() as WebpackPlugin,
  };
}
