// Runs our tools on the files of one esbuild build.
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type {
  OnLoadArgs,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  PartialMessage,
  PluginBuild,
} from 'esbuild';
import { mentionsAny } from '../trace/options';
import type { Importer, Resolver } from '../project/listed-files';
import { withInlineMap } from '../rewrite/maps';
import { readOriginal, SCRIPT } from '../project/files';
import { runOrWarn } from '../rewrite/run-tool';
import type { Result } from '../rewrite/tool';
import { BrowserFields } from './browser-field';
import { createRuntimeLocator, type BundlerTool } from './transform';

const SCRIPT_LOADER = /^[jt]sx?$/;

/** Returns the build's loader for the longest extension that the file has, such as `.view.js`. */
function defaultLoader(path: string, loaders: Record<string, string> = {}): string | undefined {
  const [extension] = Object.keys(loaders)
    .filter((each) => path.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return extension ? loaders[extension] : SCRIPT.exec(path)?.[0].replace(/^\.[cm]?/, '');
}

/** Returns the path, with an extension added if its own would choose the wrong language. */
function filenameFor(path: string, loader: string): string {
  const isRight = SCRIPT.test(path) && loader.startsWith('ts') === /\.[cm]?tsx?$/.test(path);
  return isRight ? path : `${path}.${loader}`;
}

/** With no warnings, `undefined` stays `undefined`: any object would stop other plugins' callbacks. */
export function withWarnings<Output extends OnLoadResult | OnResolveResult>(
  output: Output | undefined,
  warnings: PartialMessage[],
): Output | undefined {
  if (warnings.length === 0) return output;
  return { ...output, warnings: [...(output?.warnings ?? []), ...warnings] } as Output;
}

export class Pipeline {
  readonly #build: PluginBuild;
  readonly #tools: BundlerTool[] = [];
  /** The files that we have been given, or have reported as missed. */
  #seen = new Set<string>();
  /** The entry files of packages that a `browser` field disables. */
  readonly #disabled = new Set<string>();
  #browserFields = new BrowserFields();

  constructor(build: PluginBuild) {
    this.#build = build;
    build.onStart(() => {
      this.#browserFields = new BrowserFields();
      this.#seen = new Set();
      this.#disabled.clear();
    });
    build.onResolve({ filter: /^[^./]/ }, (args) => this.#noteDisabledPackage(args));
  }

  add(added: BundlerTool): void {
    const root = this.#build.initialOptions.absWorkingDir;
    this.#build.onStart(() => ({
      warnings: added.tool.checkPathsOnce(root).map((text) => ({ text })),
    }));
    // Strip goes first, as it cannot remove a call that explain has rewritten.
    if (added.tool.base.isForBuildsOnly) this.#tools.unshift(added);
    else this.#tools.push(added);
  }

  /** Matches the specifiers that may lead to a listed module. */
  get importFilter(): RegExp {
    const listsPath = ({ tool }: BundlerTool): boolean => !tool.listed.isEmpty;
    return this.#tools.some(listsPath) ? /./ : /^[^./]/;
  }

  /** Adds a warning to the result of an import, if an earlier plugin kept its importer from us. */
  resolve(
    { path, importer }: OnResolveArgs,
    resolved?: OnResolveResult,
  ): OnResolveResult | undefined {
    if (!importer || this.#seen.has(importer)) return resolved;
    const missed = this.#tools.filter(({ tool, includes }) => {
      if (!includes(importer)) return false;
      const request = { specifier: path, kind: 'import', importer } as const;
      return tool.base.modules.has(path) || tool.listed.isImportedBy(request, this.#context);
    });
    if (missed.length > 0) this.#seen.add(importer);
    const warnings = missed.map(({ tool }) => ({
      text: `${importer} names "${path}", but ${tool.base.name} did not get to see it. Put this plugin before any that loads the file.`,
    }));
    return withWarnings(resolved, warnings);
  }

  /** Takes what another plugin returned for a file, if anything, and returns what esbuild gets. */
  async load(args: OnLoadArgs, loaded?: OnLoadResult): Promise<OnLoadResult | undefined> {
    const { path } = args;
    const { contents, loader: theirLoader = 'js' } = loaded ?? {};
    const chosen = contents === undefined ? 'default' : theirLoader;
    const loader =
      chosen === 'default' ? defaultLoader(path, this.#build.initialOptions.loader) : chosen;
    const tools = this.#tools.filter(({ includes }) => includes(path));
    if (tools.length === 0 || args.with?.type || !loader || !SCRIPT_LOADER.test(loader)) {
      return loaded;
    }
    if (contents === undefined && (args.namespace !== 'file' || this.#isDisabled(path))) {
      return loaded;
    }
    this.#seen.add(path);
    // If the file cannot be read, esbuild tries too and reports the error.
    const original = Buffer.from(contents ?? (await readFile(path).catch(() => ''))).toString();
    let code = original;
    const warnings: PartialMessage[] = [];
    for (const tool of tools) {
      const result = await this.#run(tool, code, args, filenameFor(path, loader));
      code = withInlineMap(result, path);
      for (const { file, line, column, message } of result.warnings ?? []) {
        warnings.push({ text: message, location: { file, line, column } });
      }
    }
    const changed = code === original ? loaded : { ...loaded, contents: code, loader: chosen };
    return withWarnings(changed, warnings);
  }

  async #run(
    { tool: configured }: BundlerTool,
    code: string,
    args: OnLoadArgs,
    filename: string,
  ): Promise<Result> {
    const { path } = args;
    const { bundle } = this.#build.initialOptions;
    const [tool] = await configured.forBundledFile(
      { code, path, ...this.#context },
      this.#resolverFor(args),
    );
    if (!mentionsAny(code, tool.modules)) return { code, map: null };
    return runOrWarn(tool, code, filename, {
      original: readOriginal(path, code),
      // Output that is not bundled must import the runtime by the package's name.
      runtimeFor: bundle ? createRuntimeLocator(path) : undefined,
    });
  }

  #resolverFor({ path: loaded, namespace }: OnLoadArgs): Resolver {
    return async ({ specifier, kind, importer }) => {
      const { path, suffix } = await this.#build.resolve(specifier, {
        importer,
        namespace: importer === loaded ? namespace : 'file',
        resolveDir: dirname(importer),
        kind: kind === 'import' ? 'import-statement' : 'require-call',
      });
      return path && path + suffix;
    };
  }

  /** Each build has a new `#seen`, so that set can stand for the build. */
  get #context(): Pick<Importer, 'root' | 'build'> {
    return { root: this.#build.initialOptions.absWorkingDir, build: this.#seen };
  }

  get #isForBrowser(): boolean {
    return (this.#build.initialOptions.platform ?? 'browser') === 'browser';
  }

  #isDisabled(path: string): boolean {
    return (
      this.#isForBrowser && (this.#disabled.has(path) || this.#browserFields.disablesFile(path))
    );
  }

  async #noteDisabledPackage(args: OnResolveArgs): Promise<OnResolveResult | undefined> {
    const { path, importer, kind, resolveDir } = args;
    // This is our own request from below. An empty result hides it from the later plugins.
    if (args.pluginData === this) return {};
    if (this.#isForBrowser && this.#browserFields.disablesPackage(path, resolveDir)) {
      const options = { importer, kind, resolveDir, pluginData: this };
      this.#disabled.add((await this.#build.resolve(path, options)).path);
    }
    return undefined;
  }
}
