// esbuild has no step for transforming: the first plugin that loads a file is the only one to see it.
import { readFile } from 'node:fs/promises';
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { withInlineMap } from '../source/maps';
import { SCRIPT, writtenSource, type Tool } from './tool';

const SCRIPT_LOADER = /^[jt]sx?$/;

/** The build's loader for the longest ending that the file has, such as `.view.js`. */
function loaderOf(path: string, loaders: Record<string, string> = {}): string | undefined {
  const [ending] = Object.keys(loaders)
    .filter((each) => path.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return ending ? loaders[ending] : SCRIPT.exec(path)?.[0].replace(/^\.[cm]?/, '');
}

export function esbuildPlugin(
  tool: Tool,
  includes: (path: string) => boolean,
  others: Plugin[],
): Plugin {
  async function setup(build: PluginBuild): Promise<void> {
    /** Runs the tool on what another plugin has loaded, or else on the file. */
    async function load(
      args: OnLoadArgs,
      loaded?: OnLoadResult,
    ): Promise<OnLoadResult | undefined> {
      const { path } = args;
      const chosen = loaded ? (loaded.loader ?? 'js') : 'default';
      const loader = chosen === 'default' ? loaderOf(path, build.initialOptions.loader) : chosen;
      if (!includes(path) || args.with?.type || !SCRIPT_LOADER.test(loader ?? '')) return loaded;

      const code = Buffer.from(loaded?.contents ?? (await readFile(path))).toString();
      const filename = SCRIPT.test(path) ? path : `${path}.${loader}`;
      const result = tool.run(code, filename, loaded && writtenSource(path, code));
      if (!result.map) return loaded;
      const warnings = (result.warnings ?? []).map(({ file, line, column, message }) => ({
        text: message,
        location: { file, line, column },
      }));
      return {
        ...loaded,
        contents: withInlineMap(result, path),
        loader: chosen,
        warnings: [...(loaded?.warnings ?? []), ...warnings],
      };
    }

    for (const other of others) {
      await other.setup({
        ...build,
        onLoad: (options, callback) =>
          build.onLoad(options, async (args) => {
            const loaded = await callback(args);
            return loaded?.contents === undefined ? loaded : load(args, loaded);
          }),
      });
    }
    build.onLoad({ filter: /./, namespace: 'file' }, load);
  }
  return { name: tool.name, setup };
}
