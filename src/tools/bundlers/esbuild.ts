// esbuild has no step for transforming: the first plugin that loads a file is the only one to see it.
import { readFile } from 'node:fs/promises';
import type {
  OnLoadArgs,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  Plugin,
  PluginBuild,
} from 'esbuild';
import { withInlineMap } from '../source/maps';
import { runOrWarn, SCRIPT, readOriginal, type Tool } from '../source/tool';
import { BrowserFields } from './browser-field';
import { createFileContext } from './transform';

const SCRIPT_LOADER = /^[jt]sx?$/;

/** The build's loader for the longest ending that the file has, such as `.view.js`. */
function loaderOf(path: string, loaders: Record<string, string> = {}): string | undefined {
  const [ending] = Object.keys(loaders)
    .filter((each) => path.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return ending ? loaders[ending] : SCRIPT.exec(path)?.[0].replace(/^\.[cm]?/, '');
}

type Load = (args: OnLoadArgs, loaded?: OnLoadResult) => Promise<OnLoadResult | undefined>;

/** A build in which all that a plugin loads goes on to `load`. */
const passingOn = (build: PluginBuild, load: Load): PluginBuild => ({
  ...build,
  onLoad: (options, callback) =>
    build.onLoad(options, async (args) => {
      const loaded = await callback(args);
      return loaded?.contents === undefined ? loaded : load(args, loaded);
    }),
});

/**
 * The plugins after ours must still get their files first. So each is set up with `passingOn`, and
 * `finish` waits for the last. esbuild reads a plugin's `setup` only when its turn has come.
 */
function yieldTo(later: Plugin[], load: Load, finish: (build: PluginBuild) => void): void {
  for (const plugin of later) {
    const { setup } = plugin;
    Reflect.set(plugin, 'setup', async (build: PluginBuild): Promise<void> => {
      plugin.setup = setup;
      await setup.call(undefined, passingOn(build, load));
      if (plugin === later.at(-1)) finish(build);
    });
  }
}

const isOpen = (plugin: Plugin): boolean =>
  Object.getOwnPropertyDescriptor(plugin, 'setup')?.writable ?? Object.isExtensible(plugin);

export function createEsbuildPlugin(
  tool: Tool,
  includes: (path: string) => boolean,
  inside: Plugin[],
): Plugin {
  async function setup(build: PluginBuild): Promise<void> {
    const { loader: loaders, bundle, platform = 'browser', plugins = [] } = build.initialOptions;
    let fields = new BrowserFields();
    const [seen, turnedOff] = [new Set<string>(), new Set<string>()];
    build.onStart(() => {
      fields = new BrowserFields();
      for (const paths of [seen, turnedOff]) paths.clear();
    });

    /** Runs the tool on what another plugin has loaded, or else on the file. */
    const load: Load = async (args, loaded) => {
      const { path } = args;
      const chosen = loaded ? (loaded.loader ?? 'js') : 'default';
      const loader = chosen === 'default' ? loaderOf(path, loaders) : chosen;
      if (!includes(path) || args.with?.type || !SCRIPT_LOADER.test(loader ?? '')) return loaded;
      if (!loaded && platform === 'browser' && (turnedOff.has(path) || fields.turnsOffFile(path)))
        return undefined;
      // esbuild has its own words for a file that cannot be read.
      const bytes = loaded?.contents ?? (await readFile(path).catch(() => ''));
      seen.add(path);

      const code = Buffer.from(bytes).toString();
      const isNamedRight =
        SCRIPT.test(path) && /ts/.test(loader as string) === /\.[cm]?tsx?$/.test(path);
      const written = loaded && readOriginal(path, code);
      // Output that is not bundled must go on naming the package.
      const context = bundle ? createFileContext(path, written) : { written };
      const result = runOrWarn(tool, code, isNamedRight ? path : `${path}.${loader}`, context);
      const warnings = (result.warnings ?? []).map(({ file, line, column, message }) => ({
        text: message,
        location: { file, line, column },
      }));
      const changes = result.map && { contents: withInlineMap(result, path), loader: chosen };
      return { ...loaded, ...changes, warnings: [...(loaded?.warnings ?? []), ...warnings] };
    };

    /** Only listens: with no path in its result, esbuild goes on resolving. */
    async function notice({
      path,
      importer,
      kind,
      resolveDir,
      pluginData,
    }: OnResolveArgs): Promise<OnResolveResult> {
      if (
        platform === 'browser' &&
        pluginData !== fields &&
        fields.turnsOffPackage(path, resolveDir)
      ) {
        turnedOff.add(
          (await build.resolve(path, { importer, kind, resolveDir, pluginData: fields })).path,
        );
      }
      if (!tool.modules.has(path) || !importer || seen.has(importer) || !includes(importer))
        return {};
      seen.add(importer);
      const text = `${importer} names "${path}", but ${tool.name} did not get to see it. Put this plugin before any that loads the file.`;
      return { warnings: [{ text }] };
    }
    build.onResolve({ filter: /^[^./]/ }, notice);
    if ([...tool.modules].some((name) => /^[./]/.test(name)))
      build.onResolve({ filter: /^[./]/ }, notice);

    for (const other of inside) await other.setup(passingOn(build, load));
    const finish = (last: PluginBuild): void =>
      last.onLoad({ filter: /./, namespace: 'file' }, load);
    const later = plugins.includes(plugin)
      ? plugins.slice(plugins.indexOf(plugin) + 1).filter(isOpen)
      : [];
    if (later.length > 0) yieldTo(later, load, finish);
    else finish(build);
  }
  const plugin = { name: tool.name, setup };
  return plugin;
}
