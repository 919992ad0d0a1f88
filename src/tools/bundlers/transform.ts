// What the plugins and the loaders share: their options, and the run of a tool on a file that is being bundled.
import { isObject, requireArgument } from '../../library/introspection';
import { mentionsAny } from '../source/analyse';
import type { Rewritten } from '../source/maps';
import { relativeSpecifier } from '../source/paths';
import { requirePeers } from '../source/peers';
import {
  IN_NODE_MODULES,
  runOrWarn,
  runtimePath,
  readOriginal,
  type Context,
  type Format,
  type Tool,
} from '../source/tool';

export interface BundlerOptions {
  /** More modules to look for, such as `assert-plus`. */
  modules?: readonly string[] | undefined;
  /** Whether to change files under `node_modules` too. */
  includeNodeModules?: boolean | undefined;
  /** For esbuild: other plugins that load scripts. They run inside this one, so that both see a file. */
  plugins?: readonly { name: string; setup(build: never): unknown }[] | undefined;
}

/** The tool, and which files it is for. */
export function prepare<Options extends BundlerOptions>(
  toolFor: (options: Options) => Tool,
  options: Options = {} as Options,
): [Tool, (path: string) => boolean] {
  requireArgument(isObject(options), 'options', 'an object');
  requireArgument(Array.isArray(options.plugins ?? []), 'plugins', 'an array of plugins');
  const tool = toolFor(options);
  requirePeers('unplugin', 'oxc-parser', 'magic-string');
  return [
    tool,
    (path): boolean => options.includeNodeModules === true || !IN_NODE_MODULES.test(path),
  ];
}

/** What webpack, Rspack and Turbopack say of the module that a loader has been given. */
export interface WebpackModuleInfo {
  readonly _module?: { readonly type?: string } | undefined;
}

const FORMATS: Record<string, Format> = {
  'javascript/esm': 'module',
  'javascript/dynamic': 'commonjs',
};

interface Bundler {
  readonly packed?: WebpackModuleInfo | undefined;
  /** Rollup alone leaves `require` as it is, and a path from the source would not hold from the bundle. */
  readonly followsRequire?: boolean;
}

export const createFileContext = (
  path: string,
  written: Context['written'],
  { packed, followsRequire = true }: Bundler = {},
): Context => ({
  written,
  format: FORMATS[packed?._module?.type ?? ''],
  runtimeFor: (format) =>
    followsRequire || format === 'module'
      ? relativeSpecifier(runtimePath(format), path)
      : undefined,
});

/** `filename` tells the language that the file at `path` has by now. It gives nothing if nothing changed. */
export function runBundled(
  tool: Tool,
  code: string,
  path: string,
  filename: string,
  bundler: Bundler & { warn(message: string): void },
): Rewritten | undefined {
  // webpack also hands over a script that is imported as text.
  const isAsset = bundler.packed?._module?.type?.startsWith('javascript/') === false;
  if (isAsset || !mentionsAny(code, tool.modules)) return undefined;
  const written = filename === path ? readOriginal(path, code) : undefined;
  const { warnings = [], ...result } = runOrWarn(
    tool,
    code,
    filename,
    createFileContext(path, written, bundler),
  );
  for (const { message } of warnings) bundler.warn(message);
  return result.map ? result : undefined;
}
