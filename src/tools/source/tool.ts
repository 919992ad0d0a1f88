// The interface that `strip` and `explain` offer to their adapters: the hook, the plugins, the loaders
// and the Jest transformer.
import type { Rewritten } from './maps';
import type { RewriteWarning } from './warning';

export type Format = 'module' | 'commonjs';

export interface Source {
  readonly code: string;
  readonly filename: string;
}

/** What an adapter knows about a file besides its text. */
export interface FileInfo {
  /** The file as its author wrote it, if a compiler has already changed it. */
  readonly original?: Source | undefined;
  /** The module format, if Node or the bundler has decided it. */
  readonly format?: Format | undefined;
  /** Returns the specifier of explain's runtime for this file. The default is the package's name. */
  readonly runtimeFor?: ((format: Format) => string | undefined) | undefined;
}

/** Returns the path of the listed file that an import leads to, if it leads to one. */
export type Locate = (specifier: string, importer: string) => string | undefined;

/**
 * Where an import leads: to the path of a script, to something that cannot use this library (`false`),
 * or to something that we cannot find (`undefined`).
 */
export type Target = string | false | undefined;

export type Result = Rewritten & { warnings?: RewriteWarning[] };

export interface Tool {
  readonly name: string;
  /** The specifiers whose imports the tool follows. */
  readonly modules: Set<string>;
  /** Whether a dev server must not run the tool. */
  readonly isForBuildsOnly: boolean;
  run(code: string, filename: string, info?: FileInfo, locate?: Locate): Result;
}
