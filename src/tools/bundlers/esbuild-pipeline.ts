// Runs our tools on the files of one esbuild build.
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { OnLoadArgs, OnLoadResult, OnResolveArgs, PartialMessage, PluginBuild } from 'esbuild';
import { mentionsAny } from '../source/analyse';
import type { Resolver } from '../source/listed-files';
import { withInlineMap } from '../source/maps';
import { readOriginal, runOrWarn, SCRIPT } from '../source/tool';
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

export class Pipeline {
  readonly #build: PluginBuild;
  readonly #tools: BundlerTool[] = [];
  /** The files that we have been given. */
  readonly #seen = new Set<string>();
  /** The entry files of packages that a `browser` field disables. */
  readonly #disabled = new Set<string>();
  #browserFields = new BrowserFields();
  readonly #warnings: PartialMessage[] = [];

  constructor(build: PluginBuild) {
    this.#build = build;
    build.onStart(() => {
      this.#browserFields = new BrowserFields();
      this.#seen.clear();
      this.#disabled.clear();
    });
    build.onResolve({ filter: /^[^./]/ }, (args) => this.#noteDisabledPackage(args));
    // A callback that returns anything, even only warnings, stops other plugins' callbacks.
    build.onEnd(() => ({ warnings: this.#warnings.splice(0) }));
  }

  add(added: BundlerTool): void {
    // Strip goes first, as it cannot remove a call that explain has rewritten.
    if (added.tool.base.isForBuildsOnly) this.#tools.unshift(added);
    else this.#tools.push(added);
    const filter = added.tool.listed.isEmpty ? /^[^./]/ : /./;
    this.#build.onResolve({ filter }, (args) => void this.#reportIfMissed(added, args));
  }

  warn(text: string): void {
    if (!this.#warnings.some((each) => each.text === text)) this.#warnings.push({ text });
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
    for (const tool of tools) code = await this.#run(tool, code, args, filenameFor(path, loader));
    return code === original ? loaded : { ...loaded, contents: code, loader: chosen };
  }

  async #run(
    { tool: configured }: BundlerTool,
    code: string,
    args: OnLoadArgs,
    filename: string,
  ): Promise<string> {
    const { path } = args;
    const { absWorkingDir: root, bundle } = this.#build.initialOptions;
    const tool = await configured.forBundledFile({ code, path, root }, this.#resolverFor(args));
    if (!mentionsAny(code, tool.modules)) return code;
    const result = runOrWarn(tool, code, filename, {
      written: readOriginal(path, code),
      // Output that is not bundled must import the runtime by the package's name.
      runtimeFor: bundle ? createRuntimeLocator(path) : undefined,
    });
    for (const { file, line, column, message } of result.warnings ?? []) {
      this.#warnings.push({
        pluginName: tool.name,
        text: message,
        location: { file, line, column },
      });
    }
    return withInlineMap(result, path);
  }

  #resolverFor({ path: importer, namespace }: OnLoadArgs): Resolver {
    const resolveDir = dirname(importer);
    const options = { importer, namespace, resolveDir, kind: 'import-statement' } as const;
    return async (specifier) => {
      const { path, suffix } = await this.#build.resolve(specifier, options);
      return path && path + suffix;
    };
  }

  get #isForBrowser(): boolean {
    return (this.#build.initialOptions.platform ?? 'browser') === 'browser';
  }

  #isDisabled(path: string): boolean {
    return (
      this.#isForBrowser && (this.#disabled.has(path) || this.#browserFields.disablesFile(path))
    );
  }

  async #noteDisabledPackage(args: OnResolveArgs): Promise<object | undefined> {
    const { path, importer, kind, resolveDir } = args;
    // This is our own request from below. An empty result hides it from the later plugins.
    if (args.pluginData === this) return {};
    if (this.#isForBrowser && this.#browserFields.disablesPackage(path, resolveDir)) {
      const options = { importer, kind, resolveDir, pluginData: this };
      this.#disabled.add((await this.#build.resolve(path, options)).path);
    }
    return undefined;
  }

  /** Warns if a file imports a listed module, though an earlier plugin kept the file from us. */
  #reportIfMissed({ tool, includes }: BundlerTool, { path, importer }: OnResolveArgs): void {
    if (!importer || this.#seen.has(importer) || !includes(importer)) return;
    const root = this.#build.initialOptions.absWorkingDir;
    const { locate } = tool.listed.match({ code: '', path: importer, root });
    if (!tool.base.modules.has(path) && !locate(path, importer)) return;
    this.warn(
      `${importer} names "${path}", but ${tool.base.name} did not get to see it. Put this plugin before any that loads the file.`,
    );
  }
}
