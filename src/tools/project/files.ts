// What the adapters need to know about files on disk: which to rewrite, and where to find others.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';
import { IN_NODE_MODULES } from './paths';

export type Format = 'module' | 'commonjs';

export interface Source {
  readonly code: string;
  readonly filename: string;
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Whether the file belongs to a dependency. A linked assert-prime is outside node_modules. */
export const isDependency = (filename: string): boolean =>
  IN_NODE_MODULES.test(filename) || filename.startsWith(__dirname + sep);

/** The path of explain's runtime in this copy of the package, in a form that any bundler can load. */
export const runtimePath = (format: Format): string =>
  join(__dirname, 'portable', `explain-runtime.${format === 'module' ? 'mjs' : 'js'}`);

/** Returns the file on disk if it differs from `code`, which is then a compiler's output. */
export function readOriginal(filename: string, code: string): Source | undefined {
  const onDisk = tryOrUndefined(() => readFileSync(filename, 'utf8'));
  return onDisk === undefined || onDisk === code ? undefined : { code: onDisk, filename };
}
