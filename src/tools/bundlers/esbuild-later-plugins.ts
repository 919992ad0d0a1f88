// Lets our esbuild plugin take part in the setup of the plugins that are listed after it.
//
// esbuild copies the list of plugins before any of them runs, but it reads each plugin's `setup`
// only when that plugin's turn comes. So `setup` is replaced until then. Builds can share a plugin
// object and can overlap, so the replacement acts only for the build that asked for it.
import type { BuildOptions, Plugin, PluginBuild } from 'esbuild';

/** Runs in place of a plugin's `setup`, which it is given and must call. */
export type Interceptor = (build: PluginBuild, setup: Plugin['setup']) => Promise<void>;

interface Request {
  /** esbuild gives all the plugins of one build the same options object, so it identifies the build. */
  readonly options: BuildOptions;
  readonly interceptor: Interceptor;
}

interface Replacement {
  readonly requests: Request[];
  restore(): void;
}

const replacements = new WeakMap<Plugin, Replacement>();

function withdraw(plugin: Plugin, request: Request): void {
  const replacement = replacements.get(plugin);
  if (!replacement?.requests.includes(request)) return;
  replacement.requests.splice(replacement.requests.indexOf(request), 1);
  if (replacement.requests.length === 0) replacement.restore();
}

/** Returns `undefined` if the plugin cannot be changed, as when it is frozen. */
function replaceSetup(plugin: Plugin): Replacement | undefined {
  const { setup } = plugin;
  const descriptor = Object.getOwnPropertyDescriptor(plugin, 'setup');
  const requests: Request[] = [];
  const value: Plugin['setup'] = (build) => {
    const request = requests.find(({ options }) => options === build.initialOptions);
    if (!request) return setup(build);
    withdraw(plugin, request);
    return request.interceptor(build, setup);
  };
  const attributes = descriptor ? { value } : { value, writable: true, configurable: true };
  if (!Reflect.defineProperty(plugin, 'setup', attributes)) return undefined;
  const restore = (): void => {
    replacements.delete(plugin);
    if (descriptor) Object.defineProperty(plugin, 'setup', descriptor);
    else Reflect.deleteProperty(plugin, 'setup');
  };
  const replacement = { requests, restore };
  replacements.set(plugin, replacement);
  return replacement;
}

/**
 * Intercepts the next call of the plugin's `setup` in the build that has these options. It returns a
 * function that cancels this, or `undefined` if the plugin cannot be intercepted.
 */
export function interceptSetup(
  plugin: Plugin,
  options: BuildOptions,
  interceptor: Interceptor,
): (() => void) | undefined {
  // esbuild reports a malformed plugin itself.
  if (typeof plugin?.setup !== 'function') return undefined;
  const replacement = replacements.get(plugin) ?? replaceSetup(plugin);
  if (!replacement) return undefined;
  const request = { options, interceptor };
  replacement.requests.push(request);
  return () => withdraw(plugin, request);
}
