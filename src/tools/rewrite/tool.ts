// The interface that `strip` and `explain` offer to their adapters: the hook, the plugins, the loaders
// and the Jest transformer.
import type { Rewritten } from './maps';
import type { Format, Source } from '../project/files';
import type { ProjectFiles } from '../project/listed-files';
import type { RewriteWarning } from './warning';

/** What an adapter knows about a file besides its text. */
export interface FileInfo {
  /** The file as its author wrote it, if a compiler has already changed it. */
  readonly original?: Source | undefined;
  /** The module format, if Node or the bundler has decided it. */
  readonly format?: Format | undefined;
  /** Returns the specifier of explain's runtime for this file. The default is the package's name. */
  readonly runtimeFor?: ((format: Format) => string | undefined) | undefined;
}

export interface Result extends Rewritten {
  warnings?: RewriteWarning[];
  /** @internal The parts of the original code that `strip` removed. */
  edits?: { start: number; end: number }[];
}

export interface Tool {
  readonly name: string;
  /** The specifiers whose imports the tool follows. */
  readonly modules: Set<string>;
  /** Whether a dev server must not run the tool. */
  readonly isForBuildsOnly: boolean;
  /** Whether the tool also reads the files that a listed file imports, and listed packages. */
  readonly readsUnlistedFiles: boolean;
  run(code: string, filename: string, info?: FileInfo, files?: ProjectFiles): Result;
}
