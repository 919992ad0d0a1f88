// A tool compares specifiers as text, but many specifiers can lead to one listed file. So the tool
// is told, for each file, which of its specifiers do.
import {
  describeMissing,
  describeUnread,
  isFileEntry,
  ListedFiles,
  type Importer,
  type ProjectFiles,
  type Resolver,
} from '../project/listed-files';
import { moduleNames, type FileOptions } from '../trace/options';
import type { Tool } from './tool';
import { createWarningFactory } from './warning';

/** A tool with the user's options. */
export class ConfiguredTool<Options extends Pick<FileOptions, 'modules'> = object> {
  /** The tool for a file that imports no listed file. */
  readonly base: Tool;
  readonly listed: ListedFiles;
  readonly #checkedRoots = new Set<string | undefined>();
  /** The entries that a warning has named. */
  readonly #reported = new Set<string>();

  constructor(createTool: (options: Options) => Tool, options: Options) {
    // This call refuses a malformed option.
    moduleNames(options.modules);
    // A project may list hundreds of files, and a tool searches the code for each of its modules.
    const names = options.modules?.filter((name) => !isFileEntry(name));
    this.base = createTool({ ...options, modules: names });
    this.listed = new ListedFiles(options.modules ?? [], this.base.readsUnlistedFiles);
  }

  /** Returns a warning for each listed path that leads to no file, but only the first time. */
  checkPathsOnce(root?: string): string[] {
    if (this.#checkedRoots.has(root)) return [];
    this.#checkedRoots.add(root);
    return this.#takeUnreported(this.listed.findMissing(root)).map(describeMissing);
  }

  #takeUnreported(entries: string[]): string[] {
    return entries.filter((entry) => !this.#reported.has(entry) && this.#reported.add(entry));
  }

  #forMatch(files: ProjectFiles): Tool {
    const { base } = this;
    if (files.specifiers.length === 0) return base;
    const run: Tool['run'] = (code, filename, info) => {
      const result = base.run(code, filename, info, files);
      const warn = createWarningFactory(code, filename);
      const added = this.#takeUnreported(files.unread).map((entry) =>
        warn(code.indexOf(entry), describeUnread(entry)),
      );
      if (added.length > 0) result.warnings = [...added, ...(result.warnings ?? [])];
      return result;
    };
    return { ...base, modules: new Set([...base.modules, ...files.specifiers]), run };
  }

  forFile(importer: Importer): Tool {
    return this.#forMatch(this.listed.match(importer));
  }

  /** Like `forFile`, but with a bundler's help. It also returns the other files that the tool reads. */
  async forBundledFile(importer: Importer, resolver: Resolver): Promise<[Tool, Iterable<string>]> {
    if (this.listed.isEmpty) return [this.base, []];
    const files = await this.listed.matchWithBundler(importer, resolver);
    return [this.#forMatch(files), files.imported.size > 0 ? files.project.graph.files.keys() : []];
  }
}
