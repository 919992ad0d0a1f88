// The interface that `strip` and `explain` offer to their adapters: the hook, the plugins, the loaders
// and the Jest transformer.
import { readFileSync, writeSync } from 'node:fs';
import { join, sep } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';
import type { Rewritten } from './maps';
import type { RewriteWarning } from './warning';

export type Format = 'module' | 'commonjs';

export interface Source {
  readonly code: string;
  readonly filename: string;
}

/** What an adapter knows about a file besides its text. */
export interface Context {
  /** The file as its author wrote it, if a compiler has already changed it. */
  readonly written?: Source | undefined;
  /** The module format, if Node or the bundler has decided it. */
  readonly format?: Format | undefined;
  /** Returns the specifier of explain's runtime for this file. The default is the package's name. */
  readonly runtimeFor?: ((format: Format) => string | undefined) | undefined;
}

/** Returns the path of the listed file that an import leads to, if it leads to one. */
export type Locate = (specifier: string, importer: string) => string | undefined;

export type Result = Rewritten & { warnings?: RewriteWarning[] };

export interface Tool {
  readonly name: string;
  /** The specifiers whose imports the tool follows. */
  readonly modules: Set<string>;
  /** Whether a dev server must not run the tool. */
  readonly isForBuildsOnly: boolean;
  run(code: string, filename: string, context?: Context, locate?: Locate): Result;
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;
export const IN_NODE_MODULES = /(?:^|[\\/])node_modules[\\/]/;

/** Whether the file belongs to a dependency. A linked assert-prime is outside node_modules. */
export const isDependency = (filename: string): boolean =>
  IN_NODE_MODULES.test(filename) || filename.startsWith(__dirname + sep);

/** The path of explain's runtime in this copy of the package, in a form that any bundler can load. */
export const runtimePath = (format: Format): string =>
  join(__dirname, 'portable', `explain-runtime.${format === 'module' ? 'mjs' : 'js'}`);

/** Returns the file on disk if it differs from `code`, which is then a compiler's output. */
export function readOriginal(filename: string, code: string): Source | undefined {
  const written = tryOrUndefined(() => readFileSync(filename, 'utf8'));
  return written === undefined || written === code ? undefined : { code: written, filename };
}

/**
 * Runs the tool. A file that does not parse is left unchanged, with a warning: a later step may know
 * its syntax, and otherwise reports the error better.
 */
export function runOrWarn(tool: Tool, code: string, filename: string, context: Context): Result {
  try {
    return tool.run(code, filename, context);
  } catch (error) {
    const { loc, message } = error as Error & { loc?: Omit<RewriteWarning, 'message'> };
    if (!loc) throw error;
    return {
      code,
      map: null,
      warnings: [{ ...loc, message: `${message}; ${tool.name} skips this file` }],
    };
  }
}

const printed = new Set<string>();

/**
 * Prints the warning of a failed self-check, for adapters whose host has no list of warnings. The
 * write is synchronous, because a failed assertion may end the process before a stream is flushed.
 */
export function printUnsafeRewrites({ warnings = [] }: Result): void {
  for (const { kind, message } of warnings) {
    // The hook may see one file twice.
    if (kind !== 'unsafe-rewrite' || printed.has(message)) continue;
    printed.add(message);
    tryOrUndefined(() => writeSync(2, `assert-prime: ${message}\n`));
  }
}
