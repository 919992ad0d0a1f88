// What the hook, the plugins and the loaders run on each file.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';
import type { Rewritten } from './maps';

export interface Warning {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** Set if the tool's own output failed its safety check, so that the file was left as it was. */
  readonly kind?: 'unsafe-rewrite';
}

export type Format = 'module' | 'commonjs';

export interface Source {
  readonly code: string;
  readonly filename: string;
}

/** What is known of a file besides its text. */
export interface Context {
  /** The file as its author wrote it, if a compiler has been at it already. */
  readonly written?: Source | undefined;
  /** As Node or the bundler states it. */
  readonly format?: Format | undefined;
  /** How the file can load explain's runtime, if not by the package's name. */
  readonly runtimeFor?: ((format: Format) => string | undefined) | undefined;
}

export type Result = Rewritten & { warnings?: Warning[] };

export interface Tool {
  readonly name: string;
  readonly modules: Set<string>;
  readonly isForBuildsOnly: boolean;
  run(code: string, filename: string, context?: Context): Result;
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;
export const IN_NODE_MODULES = /(?:^|[\\/])node_modules[\\/]/;

/** Whether the file is a dependency's, or one of ours in a package that is linked. */
export const isDependency = (filename: string): boolean =>
  IN_NODE_MODULES.test(filename) || filename.startsWith(__dirname + sep);

/** The file of explain's runtime, in this very package. Any loader can take it. */
export const runtimePath = (format: Format): string =>
  join(__dirname, 'portable', `explain-runtime.${format === 'module' ? 'mjs' : 'js'}`);

export function readOriginal(filename: string, code: string): Source | undefined {
  const written = tryOrUndefined(() => readFileSync(filename, 'utf8'));
  return written === undefined || written === code ? undefined : { code: written, filename };
}

/** Leaves a file that does not parse: what comes later may know its syntax, and else reports it better. */
export function runOrWarn(tool: Tool, code: string, filename: string, context: Context): Result {
  try {
    return tool.run(code, filename, context);
  } catch (error) {
    const { loc, message } = error as Error & { loc?: Omit<Warning, 'message'> };
    if (!loc) throw error;
    return {
      code,
      map: null,
      warnings: [{ ...loc, message: `${message}; ${tool.name} skips this file` }],
    };
  }
}
