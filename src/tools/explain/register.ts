import Module from 'node:module';
import { peer, requirePeers } from '../source/peers';
import { toFileUrl } from '../source/paths';
import { wouldBreakCoverage } from './coverage';
import { explainFile, explainLoaded } from './hooks';

type Loaded = Parameters<typeof explainLoaded>[1];

interface Loader {
  registerHooks?: (hooks: {
    load(url: string, context: object, next: (url: string, context: object) => Loaded): Loaded;
  }) => void;
  prototype: { _compile: (code: string, filename: string, ...rest: unknown[]) => unknown };
}

export function registerExplainHook(): void {
  requirePeers('oxc-parser', 'magic-string');
  if (wouldBreakCoverage(process)) return;
  const { registerHooks, prototype } = Module as unknown as Loader;

  if (registerHooks) {
    // A hook must not load them in the middle of another load.
    peer('oxc-parser');
    peer('magic-string');
    registerHooks({ load: (url, context, next) => explainLoaded(url, next(url, context)) });
  } else {
    Module.register('./explain-hooks.mjs', toFileUrl(__filename));
  }

  // Older hooks never see `require`, and tsx compiles CommonJS past the newer ones.
  const compile = prototype._compile;
  prototype._compile = function (code, filename, ...rest): unknown {
    return compile.call(this, explainFile(code, filename, rest[0]), filename, ...rest);
  };
}
