// Makes a plugin for each bundler from a tool.
import type { Plugin } from 'esbuild';
import type { UnpluginInstance, UnpluginOptions } from 'unplugin';
import { isComponent } from '../parse/component';
import type { Resolver } from '../project/listed-files';
import { peer, requirePeerVersions } from '../parse/peers';
import { resolveWithoutBundler } from '../project/resolve';
import type { Tool } from '../rewrite/tool';
import { createEsbuildPlugin } from './esbuild';
import { describeModule, type LoaderContext } from './loader';
import { pathOf, sourceName } from './module-id';
import type { BundlerOptions } from './options';
import { createBundlerTool, transformModule, type BundlerTool } from './transform';

// These do not use the bundlers' own types, so that they compile when no bundler is installed.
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

/** The part of a Rollup, Rolldown or Vite plugin's `this` that we use. */
interface RollupContext {
  readonly environment?: { readonly config?: { readonly root?: string } };
  readonly meta?: { readonly watchMode: boolean };
  resolve(specifier: string, importer: string, options?: object): Promise<{ id: string } | null>;
  addWatchFile(path: string): void;
  warn(message: string): void;
}

const includesCommonJsPlugin = (plugins: readonly RollupPlugin[] = []): boolean =>
  plugins.some(({ name }) => name === 'commonjs');

/**
 * Rollup's CommonJS plugin loads each file that is resolved for an `import`. If two files imported
 * each other, each transform would wait for the other. So with that plugin, we ask as for a `require`.
 */
function createRollupResolver(context: RollupContext, hasCommonJsPlugin: boolean): Resolver {
  return async (request) => {
    const { specifier, kind, importer } = request;
    const isRequire = kind === 'require' || hasCommonJsPlugin;
    if (kind === 'import' && isRequire) {
      // The answer for a `require` would be wrong if a package.json has a file for each condition.
      const file = resolveWithoutBundler(request);
      if (file !== resolveWithoutBundler({ ...request, kind: 'require' })) return file;
    }
    const options = isRequire ? { custom: { 'node-resolve': { isRequire } } } : undefined;
    return (await context.resolve(specifier, importer, options))?.id;
  };
}

type Unplugin = UnpluginInstance<undefined, false>;

const createUnplugin = (options: object): Unplugin =>
  peer('unplugin').createUnplugin<undefined, false>(() => ({ ...options }) as UnpluginOptions);

/** For Rollup, Rolldown and Vite. It runs before other plugins, to see each file as it was written. */
function createRollupLikePlugin({ tool, includes }: BundlerTool): Unplugin {
  let followsRequire = true;
  let hasCommonJsPlugin = false;
  let root: string | undefined;
  let build = {};
  return createUnplugin({
    name: tool.base.name,
    enforce: 'pre',
    buildEnd: (): void => void (build = {}),
    vite: {
      ...(tool.base.isForBuildsOnly && { apply: 'build' }),
      configResolved(config: { root: string; plugins: RollupPlugin[] }): void {
        root = config.root;
        hasCommonJsPlugin = includesCommonJsPlugin(config.plugins);
      },
    },
    rolldown: { buildStart: ({ cwd }: { cwd: string }): void => void (root = cwd) },
    rollup: {
      buildStart({ plugins }: { plugins: RollupPlugin[] }): void {
        hasCommonJsPlugin = includesCommonJsPlugin(plugins);
        followsRequire = hasCommonJsPlugin;
      },
    },
    transform(this: RollupContext, code: string, id: string, meta?: { moduleType?: string }) {
      const filename = includes(id) ? sourceName(id, meta?.moduleType) : undefined;
      if (!filename) return undefined;
      const mayWatch = this.meta?.watchMode !== false;
      return transformModule(tool, {
        code,
        path: pathOf(id),
        filename,
        root: this.environment?.config?.root ?? root,
        // A dev server never ends its build, though its files change.
        build: tool.base.isForBuildsOnly || !mayWatch ? build : undefined,
        followsRequire,
        resolver: createRollupResolver(this, hasCommonJsPlugin),
        addDependency: mayWatch ? (path): void => this.addWatchFile(path) : undefined,
        warn: (message) => this.warn(message),
      });
    },
  });
}

interface WebpackContext {
  getNativeBuildContext(): { loaderContext: LoaderContext<unknown> };
}

/** For webpack and Rspack. It runs after all loaders, so that ts-loader checks the code as written. */
function createWebpackLikePlugin({ tool, includes }: BundlerTool): Unplugin {
  // Older versions drop the source map of an earlier loader.
  requirePeerVersions({ unplugin: '3.5.0' });
  return createUnplugin({
    name: tool.base.name,
    enforce: 'post',
    transformInclude: (id: string): boolean =>
      includes(id) && (isComponent(pathOf(id)) || sourceName(id) !== undefined),
    transform(this: WebpackContext, code: string) {
      const module = describeModule(this.getNativeBuildContext().loaderContext, code);
      return module && transformModule(tool, module);
    },
  });
}

export function createPlugins<Options extends BundlerOptions>(
  createTool: (options: Options) => Tool,
): Plugins<Options> {
  const toolFor = (options?: Options): BundlerTool => createBundlerTool(createTool, options);
  return {
    vite: (options) => createRollupLikePlugin(toolFor(options)).vite() as RollupPlugin,
    rollup: (options) => createRollupLikePlugin(toolFor(options)).rollup() as RollupPlugin,
    rolldown: (options) => createRollupLikePlugin(toolFor(options)).rolldown() as RollupPlugin,
    esbuild: (options) =>
      createEsbuildPlugin(toolFor(options), (options?.plugins ?? []) as Plugin[]),
    webpack: (options) => createWebpackLikePlugin(toolFor(options)).webpack() as WebpackPlugin,
    rspack: (options) => createWebpackLikePlugin(toolFor(options)).rspack() as WebpackPlugin,
  };
}
