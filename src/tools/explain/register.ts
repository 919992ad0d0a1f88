// Installs the explain hook in the running process, by whichever mechanism works on this Node version.
import Module from 'node:module';
import threads from 'node:worker_threads';
import { toFileUrl } from '../project/paths';
import { peer, requirePeers } from '../parse/peers';
import { isAtLeast } from '../parse/versions';
import { wouldBreakCoverage } from './coverage';
import { explainFile, explainLoaded, getHookTool } from './hooks';

type Loaded = Parameters<typeof explainLoaded>[1];

/** The parts of `node:module` that @types/node 20 does not declare. */
interface ModuleInternals {
  registerHooks?: (hooks: {
    load(url: string, context: object, next: (url: string, context: object) => Loaded): Loaded;
  }) => void;
  prototype: { _compile: (code: string, filename: string, ...rest: unknown[]) => unknown };
}

/**
 * The first release of each line in which `registerHooks` is safe. In earlier ones it crashes beside
 * asynchronous hooks such as tsx's, and CommonJS that is imported has no `require.cache`.
 */
const FIRST_SAFE_RELEASES: Record<number, string> = { 22: '22.22.3', 24: '24.11.1' };
const ALL_SAFE_FROM = '25.1.0';

const hasSafeSyncHooks = (version: string): boolean =>
  isAtLeast(version, FIRST_SAFE_RELEASES[parseInt(version)] ?? ALL_SAFE_FROM);

/** Asynchronous hooks run on a thread of their own. Node 20's error does not say which flag allows it. */
function requireWorkerPermission(): void {
  const { permission } = process as { permission?: { has(scope: string): boolean } };
  if (!permission || permission.has('worker')) return;
  throw new Error(
    `assert-prime cannot install its hook: on Node ${process.versions.node} it needs a worker thread. Under the permission model, run Node with --allow-worker.`,
  );
}

export function registerExplainHook(): void {
  // Node repeats each `--require` on its hooks thread, where none of the program's own code runs.
  if ((threads as { isInternalThread?: boolean }).isInternalThread) return;
  requirePeers('oxc-parser', 'magic-string');
  if (wouldBreakCoverage(process)) return;
  // These are loaded now, because a hook must not load them in the middle of another load.
  peer('oxc-parser');
  peer('magic-string');
  for (const warning of getHookTool().checkPathsOnce()) console.error(`assert-prime: ${warning}`);

  const { registerHooks, prototype } = Module as unknown as ModuleInternals;
  if (registerHooks && hasSafeSyncHooks(process.versions.node)) {
    registerHooks({ load: (url, context, next) => explainLoaded(url, next(url, context)) });
  } else {
    requireWorkerPermission();
    Module.register('./explain-hooks.mjs', toFileUrl(__filename));
  }

  // Asynchronous hooks never see `require`, and tsx compiles CommonJS without the synchronous ones.
  const compile = prototype._compile;
  prototype._compile = function (code, filename, ...rest): unknown {
    return compile.call(this, explainFile(code, filename, rest[0]), filename, ...rest);
  };
}
