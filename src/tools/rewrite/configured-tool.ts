// A tool compares specifiers as text, but many specifiers can lead to one listed file. So each file
// gets a tool whose `modules` also has the specifiers that this file uses.
import {
  describeMissing,
  ListedFiles,
  type Importer,
  type Match,
  type Resolver,
} from '../project/listed-files';
import type { FileOptions } from '../trace/options';
import type { Tool } from './tool';

/** A tool with the user's options. */
export class ConfiguredTool<Options extends Pick<FileOptions, 'modules'> = object> {
  /** The tool for a file that imports no listed file. */
  readonly base: Tool;
  readonly listed: ListedFiles;
  readonly #checkedRoots = new Set<string | undefined>();
  readonly #createWith: (specifiers: string[]) => Tool;

  constructor(createTool: (options: Options) => Tool, options: Options) {
    this.base = createTool(options);
    const { modules = [] } = options;
    this.listed = new ListedFiles(modules, this.base.readsUnlistedFiles);
    this.#createWith = (specifiers): Tool =>
      createTool({ ...options, modules: [...modules, ...specifiers] });
  }

  /** Returns a warning for each listed path that leads to no file, but only the first time. */
  checkPathsOnce(root?: string): string[] {
    if (this.#checkedRoots.has(root)) return [];
    this.#checkedRoots.add(root);
    return this.listed.findMissing(root).map(describeMissing);
  }

  #forMatch({ specifiers, project }: Match): Tool {
    if (specifiers.length === 0) return this.base;
    const tool = this.#createWith(specifiers);
    return { ...tool, run: (code, filename, info) => tool.run(code, filename, info, project) };
  }

  forFile(importer: Importer): Tool {
    return this.#forMatch(this.listed.match(importer));
  }

  /** Like `forFile`, but with a bundler's help. It also returns the other files that the tool reads. */
  async forBundledFile(importer: Importer, resolver: Resolver): Promise<[Tool, string[]]> {
    if (this.listed.isEmpty) return [this.base, []];
    const [match, dependencies] = await this.listed.matchWithBundler(importer, resolver);
    return [this.#forMatch(match), dependencies];
  }
}
