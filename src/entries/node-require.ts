// `assert-prime` and `assert-prime/core` where Node loads them. They are in one bundle, so that each
// recognises the specs of the other.
/* eslint-disable @typescript-eslint/no-require-imports -- `core` needs none of Node's modules, and a failed import could not be caught */
import type * as Fs from 'node:fs';
import { createForNode, type Builtins } from '../library/node/main';

function loadBuiltins(): Builtins {
  try {
    return { assert: require('node:assert') as never, util: require('node:util') as never };
  } catch {
    // In a bundle that is an ES module, `require` cannot load Node's modules, only bundled files.
    return require('./builtins.mjs') as Builtins;
  }
}

export const createMain = (): object =>
  createForNode(loadBuiltins(), (path, encoding) =>
    (require('node:fs') as typeof Fs).readFileSync(path, encoding),
  );

export { createCoreForNode as createCore } from '../library/node/core';
