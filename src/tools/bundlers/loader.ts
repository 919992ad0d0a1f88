// Makes a webpack loader from a tool. Turbopack takes such loaders, but no plugins.
import { dirname } from 'node:path';
import { composeMaps, type SourceMap } from '../rewrite/maps';
import { SCRIPT, type Format } from '../project/files';
import type { Resolver } from '../project/listed-files';
import type { Tool } from '../rewrite/tool';
import type { BundlerOptions } from './options';
import {
  createBundlerTool,
  transformModule,
  type BundledModule,
  type BundlerTool,
  type Transformed,
} from './transform';

/** The source map from the loader before ours, if there is one. */
type EarlierMap = SourceMap | string | null | undefined;
type Callback = (error: Error | null, code?: string, map?: EarlierMap) => void;

/** The part of a loader's `this` that we use. webpack, Rspack and Turbopack all provide it. */
export interface LoaderContext<Options> {
  readonly resourcePath: string;
  readonly rootContext?: string;
  readonly _compiler?: object | undefined;
  readonly _compilation?: object | undefined;
  readonly _module?: { readonly type?: string } | undefined;
  getOptions(): Options;
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false>;
  addDependency?(path: string): void;
  emitWarning(warning: Error): void;
  async?(): unknown;
  callback(error: null, code: string, map?: SourceMap | string | null): void;
}

const FORMATS: Record<string, Format> = {
  'javascript/esm': 'module',
  'javascript/dynamic': 'commonjs',
};

/** @internal Describes a loader's module. It returns nothing for a script that is imported as text. */
export function describeModule(
  loader: LoaderContext<unknown>,
  code: string,
): BundledModule | undefined {
  const { resourcePath: path } = loader;
  const type = loader._module?.type;
  if (type?.startsWith('javascript/') === false) return undefined;
  return {
    code,
    path,
    // An earlier loader has turned any other kind of file into JavaScript.
    filename: SCRIPT.test(path) ? path : `${path}.js`,
    root: loader.rootContext,
    build: loader._compilation,
    format: FORMATS[type ?? ''],
    resolver: async ({ specifier, kind, importer }): ReturnType<Resolver> => {
      const dependencyType = kind === 'import' ? 'esm' : 'commonjs';
      return loader.getResolve?.({ dependencyType })(dirname(importer), specifier);
    },
    addDependency: (file) => loader.addDependency?.(file),
    warn: (message) => loader.emitWarning(new Error(message)),
  };
}

export function createLoader<Options extends BundlerOptions>(
  createTool: (options: Options) => Tool,
): (this: LoaderContext<Options>, code: string, earlier?: EarlierMap) => void {
  // A loader is called for each file. The files of a build share a tool, so that it warns only once.
  const toolsByCompiler = new WeakMap<object, Map<string, BundlerTool>>();
  function getTool(context: LoaderContext<Options>): BundlerTool {
    // If the bundler passes no compiler, any fixed object will do as the key.
    const compiler = context._compiler ?? getTool;
    const tools = toolsByCompiler.get(compiler) ?? new Map<string, BundlerTool>();
    const options = context.getOptions();
    const key = JSON.stringify(options);
    const tool = tools.get(key) ?? createBundlerTool(createTool, options);
    toolsByCompiler.set(compiler, tools.set(key, tool));
    return tool;
  }

  return function loader(code, earlier): void {
    const { tool, includes } = getTool(this);
    const module = includes(this.resourcePath) ? describeModule(this, code) : undefined;
    const toOutput = (result: Transformed): [string, EarlierMap] =>
      result?.map
        ? [result.code, earlier ? composeMaps(result.map, earlier) : result.map]
        : [code, earlier];

    const result = module && transformModule(tool, module);
    if (!(result instanceof Promise)) return this.callback(null, ...toOutput(result));
    const callback = this.async?.() as Callback;
    result.then(toOutput).then((output) => callback(null, ...output), callback);
  };
}
