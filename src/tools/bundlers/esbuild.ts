// Makes an esbuild plugin from a tool.
//
// esbuild has no transform step: the first plugin that loads a file is the only one to see it. So we
// receive what the later plugins load, and we load a file ourselves only after they all declined.
import type { Plugin, PluginBuild } from 'esbuild';
import { interceptSetup } from './esbuild-later-plugins';
import { Pipeline, withWarnings } from './esbuild-pipeline';
import type { BundlerTool } from './transform';

/** The pipeline behind each `build` that we hand out. A second plugin of ours joins that pipeline. */
const pipelines = new WeakMap<PluginBuild, Pipeline>();

/** A callback that returns nothing has declined. esbuild itself reports any other wrong result. */
const isResult = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Returns a `build` for another plugin. The results of that plugin go through the pipeline. */
function createPipedBuild(build: PluginBuild, pipeline: Pipeline): PluginBuild {
  const piped: PluginBuild = {
    ...build,
    onResolve: (options, callback) =>
      build.onResolve(options, async (args) => {
        const resolved = await callback(args);
        return isResult(resolved) ? pipeline.resolve(args, resolved) : resolved;
      }),
    onLoad: (options, callback) =>
      build.onLoad(options, async (args) => {
        const loaded = await callback(args);
        return isResult(loaded) ? pipeline.load(args, loaded) : loaded;
      }),
  };
  pipelines.set(piped, pipeline);
  return piped;
}

/**
 * Registers the callbacks for the imports and files that no other plugin wanted. `bypassed` are the
 * plugins that we could not intercept, and whose callbacks therefore come after these.
 */
function registerLastCallbacks(build: PluginBuild, pipeline: Pipeline, bypassed: Plugin[]): void {
  const unreported = bypassed.map((plugin) => ({
    text: `The plugin "${plugin?.name}" is frozen, so it was not asked to load the files that assert-prime changed. Pass it in the "plugins" option of assert-prime's plugin.`,
  }));
  build.onResolve({ filter: pipeline.importFilter }, (args) => pipeline.resolve(args));
  build.onLoad({ filter: /./, namespace: 'file' }, async (args) => {
    const result = await pipeline.load(args);
    return result && withWarnings(result, unreported.splice(0));
  });
}

/** Pipes what the later plugins load, and registers our own callbacks after the last of them. */
function followLaterPlugins(build: PluginBuild, pipeline: Pipeline, later: Plugin[]): void {
  const cancellers = later.map((plugin, index) =>
    interceptSetup(plugin, build.initialOptions, async (theirBuild, setup) => {
      try {
        await setup(createPipedBuild(theirBuild, pipeline));
      } catch (error) {
        // The build ends here, so the remaining plugins will never be set up.
        for (const cancel of cancellers) cancel?.();
        throw error;
      }
      if (index === last) registerLastCallbacks(theirBuild, pipeline, bypassed);
    }),
  );
  const last = cancellers.map(Boolean).lastIndexOf(true);
  const bypassed = later.slice(last + 1);
  if (last < 0) registerLastCallbacks(build, pipeline, bypassed);
}

export function createEsbuildPlugin(tool: BundlerTool, innerPlugins: Plugin[]): Plugin {
  const { name } = tool.tool.base;

  async function setup(build: PluginBuild): Promise<void> {
    const joined = pipelines.get(build);
    const pipeline = joined ?? new Pipeline(build);
    pipeline.add(tool);
    const piped = joined ? build : createPipedBuild(build, pipeline);
    for (const inner of innerPlugins) await inner.setup(piped);
    if (joined) return;

    const { plugins = [] } = build.initialOptions;
    // The list may hold a copy of this plugin, such as `{ ...strip() }`.
    const position = plugins.includes(plugin)
      ? plugins.indexOf(plugin)
      : plugins.findIndex((each) => each?.name === name);
    followLaterPlugins(build, pipeline, position < 0 ? [] : plugins.slice(position + 1));
  }

  const plugin = { name, setup };
  return plugin;
}
