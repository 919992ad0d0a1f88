// The interface that `strip` and `explain` offer to their adapters: the hook, the plugins, the loaders
// and the Jest transformer.
import type { Rewritten } from './maps';
import type { SourceFile } from '../project/source-file';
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

/**
 * Where an import leads: to the path of a script, to something that cannot use this library (`false`),
 * or to something that we cannot find (`undefined`).
 */
export type Target = string | false | undefined;

/** Lets a tool read the files behind the listed modules. */
export interface ProjectFiles {
  /** The file behind each listed module that the rewritten file imports, by its specifier. */
  readonly imported: ReadonlyMap<string, string>;
  /** @internal It is left out of the declarations, which must compile without the optional parser. */
  resolveImports(file: SourceFile): ReadonlyMap<string, Target>;
  isListed(path: string): boolean;
}

export type Result = Rewritten & { warnings?: RewriteWarning[] };

export interface Tool {
  readonly name: string;
  /** The specifiers whose imports the tool follows. */
  readonly modules: Set<string>;
  /** Whether a dev server must not run the tool. */
  readonly isForBuildsOnly: boolean;
  /** Whether the tool also reads the files that a listed file imports, and listed packages. */
  readonly readsUnlistedFiles: boolean;
  run(code: string, filename: string, info?: FileInfo, project?: ProjectFiles): Result;
}
