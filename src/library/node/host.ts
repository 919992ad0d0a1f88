// The host under Node, Bun and Deno.
/* eslint-disable @typescript-eslint/no-require-imports -- these load only if they are needed */
import type * as Fs from 'node:fs';
import type { Host } from '../api/host';
import type * as Builtins from './builtins';
import { entries } from '../catalogue/lists';
import { kind } from '../catalogue/entry';
import { compile } from './codegen/compile';
import { ownLoop } from './codegen/loop';
import type * as Partial from './partial';
import { overAssert } from '../hosts/over-assert';
import { requote } from './quote';

function loadBuiltins(): typeof Builtins {
  try {
    return { assert: require('node:assert') as never, util: require('node:util') as never };
  } catch {
    // In a bundle that is an ES module, `require` reaches only what was bundled.
    return require('./builtins.mjs') as typeof Builtins;
  }
}

function readFile(path: string | URL): string {
  try {
    return (require('node:fs') as typeof Fs).readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

const { assert, util } = loadBuiltins();

function partialDeepStrictEqual(...args: unknown[]): void {
  const { comparePartially } = require('./partial.js') as typeof Partial;
  comparePartially(assert.AssertionError, partialDeepStrictEqual, args);
}

export const nodeHost: Host = {
  ...overAssert(assert, () => ({ partialDeepStrictEqual })),
  entries: { ...entries, promise: kind(util.types.isPromise) },
  requote: requote.bind(undefined, readFile),
  compile,
  ownLoop,
};
