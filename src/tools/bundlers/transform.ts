// What the plugins and the loaders share: how they set up a tool and run it on one module.
import { isObject, requireArgument } from '../../library/introspection';
import { mentionsAny } from '../trace/options';
import { ConfiguredTool } from '../rewrite/configured-tool';
import type { Importer, Resolver } from '../project/listed-files';
import type { Rewritten } from '../rewrite/maps';
import { IN_NODE_MODULES, relativeSpecifier } from '../project/paths';
import { requirePeers } from '../parse/peers';
import { runtimePath, readOriginal, type Format } from '../project/files';
import { runOrWarn } from '../rewrite/run-tool';
import type { FileInfo, Tool } from '../rewrite/tool';
import type { BundlerOptions } from './options';

/** A tool, and the files that it applies to. */
export interface BundlerTool {
  readonly tool: ConfiguredTool;
  readonly includes: (path: string) => boolean;
}

/** Checks the options and the peers, so that a mistake is reported before the build starts. */
export function createBundlerTool<Options extends BundlerOptions>(
  createTool: (options: Options) => Tool,
  options: Options = {} as Options,
): BundlerTool {
  requireArgument(isObject(options), 'options', 'an object');
  requireArgument(Array.isArray(options.plugins ?? []), 'plugins', 'an array of plugins');
  const tool = new ConfiguredTool(createTool, options);
  requirePeers('unplugin', 'oxc-parser', 'magic-string');
  return {
    tool,
    includes: (path) => options.includeNodeModules === true || !IN_NODE_MODULES.test(path),
  };
}

/** One module of a build, as its bundler describes it. */
export interface BundledModule extends Importer {
  /** The path, with an extension that tells the language which the code has by now. */
  readonly filename: string;
  readonly format?: Format | undefined;
  /**
   * Whether the bundler follows `require`. Rollup does so only with its CommonJS plugin. If it does
   * not, a path relative to the source file would be wrong in the bundle.
   */
  readonly followsRequire?: boolean;
  readonly resolver: Resolver;
  /** Tells the bundler that the result depends on another file too, if the bundler needs to know. */
  readonly addDependency: ((path: string) => void) | undefined;
  warn(message: string): void;
}

/** Lets explained code import its runtime by path, so that its package need not depend on us. */
export const createRuntimeLocator =
  (path: string, followsRequire = true): FileInfo['runtimeFor'] =>
  (format) =>
    followsRequire || format === 'module'
      ? relativeSpecifier(runtimePath(format), path)
      : undefined;

function runOnModule(tool: Tool, module: BundledModule): Rewritten | undefined {
  const { code, path, filename, format } = module;
  if (!mentionsAny(code, tool.modules)) return undefined;
  const result = runOrWarn(tool, code, filename, {
    original: filename === path ? readOriginal(path, code) : undefined,
    format,
    runtimeFor: createRuntimeLocator(path, module.followsRequire),
  });
  for (const { message } of result.warnings ?? []) module.warn(message);
  return result.map ? { code: result.code, map: result.map } : undefined;
}

/** The new code and its map, or `undefined` if nothing changed. */
export type Transformed = Rewritten | undefined;

/** Runs the tool on a module. It returns a promise only if it has to ask the bundler about aliases. */
export function transformModule(
  tool: ConfiguredTool,
  module: BundledModule,
): Transformed | Promise<Transformed> {
  if (tool.listed.isEmpty) return runOnModule(tool.base, module);
  for (const message of tool.checkPathsOnce(module.root)) module.warn(message);
  return tool.forBundledFile(module, module.resolver).then(([fitted, dependencies]) => {
    if (module.addDependency) for (const path of dependencies) module.addDependency(path);
    return runOnModule(fitted, module);
  });
}
