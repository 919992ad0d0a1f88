// `assert-prime` where Node loads it.
/* eslint-disable @typescript-eslint/no-require-imports -- an import would load them at once, and could not be caught */
import type * as Fs from 'node:fs';
import { createForNode, type Builtins } from '../library/node/main';
import { lazyModules } from './lazy-require';

function loadBuiltins(): Builtins {
  try {
    return { assert: require('node:assert') as never, util: require('node:util') as never };
  } catch {
    // In a bundle that is an ES module, `require` cannot load Node's modules, only bundled files.
    return require('./builtins.mjs') as Builtins;
  }
}

export default createForNode(
  loadBuiltins(),
  (path, encoding) => (require('node:fs') as typeof Fs).readFileSync(path, encoding),
  lazyModules,
);
