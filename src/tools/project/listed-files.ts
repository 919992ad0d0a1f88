// Matches imports to the files that the `modules` option lists by path.
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { SCRIPT } from './files';
import { findTarget, ImportGraph, type Answers } from './import-graph';
import { hasKnownMembers } from '../trace/options';
import {
  candidatePaths,
  findInstalledPackage,
  isPath,
  realFile,
  resolveWithoutBundler,
  type Import,
} from './resolve';
import type { ProjectFiles } from '../rewrite/tool';

/** A bundler's resolver, which knows the project's aliases. It returns the path of a file. */
export type Resolver = (request: Import) => Promise<string | false | undefined>;

/** A file that is about to be rewritten. */
export interface Importer {
  readonly code: string;
  readonly path: string;
  /** The project's root, as the bundler or test runner sees it. The default is the current folder. */
  readonly root?: string | undefined;
}

// This may also match in a comment or a string. That is harmless, as only real imports are followed.
const SPECIFIER =
  /\b(from|import|require)(?=(?:[\s(]|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"`])([^'"`\n]+)\2)/g;

/** Finds a file's imports without parsing it. */
function scanImports({ code, path: importer }: Importer): Import[] {
  const imports = new Map<string, Import>();
  for (const [, keyword, , specifier = ''] of code.matchAll(SPECIFIER)) {
    const kind = keyword === 'require' ? 'require' : 'import';
    imports.set(specifier, { specifier, kind, importer });
  }
  return [...imports.values()];
}

/** An entry that is not the exact name of a file lists every file that it could mean. */
function findEntry(folder: string, name: string): string[] {
  const exact = realFile(resolve(folder, name));
  return exact ? [exact] : candidatePaths(folder, name).flatMap((path) => realFile(path) ?? []);
}

/** A bundler's root may be a folder inside the project, such as `src`. */
function findFromRoot(root: string, name: string): string[] {
  const files = findEntry(root, name);
  return files.length > 0 ? files : findEntry('.', name);
}

/**
 * Whether only the bundler can tell where an import leads: it may be an alias, or it may mean a
 * listed file or another with the same name. A bundler is not asked about an installed package,
 * because asking has effects: Vite's dev server would bundle one that is only imported for its types.
 */
function needsBundler({ specifier, importer }: Import, listed: string[]): boolean {
  if (hasKnownMembers(specifier)) return false;
  if (!isPath(specifier))
    return !isBuiltin(specifier) && !findInstalledPackage(specifier, importer);
  const candidates = candidatePaths(dirname(importer), specifier);
  return candidates.some((path) => listed.includes(path)) && candidates.filter(realFile).length > 1;
}

async function askBundler(
  imports: Import[],
  listed: string[],
  resolver: Resolver,
): Promise<Answers> {
  const answers = new Map<string, string>();
  const requests = imports.filter((request) => needsBundler(request, listed));
  await Promise.all(
    requests.map(async (request) => {
      // If an import does not resolve, the bundler reports that itself.
      const file = await resolver(request).catch(() => undefined);
      if (file) answers.set(request.specifier, realFile(file) ?? file);
    }),
  );
  return answers;
}

export const describeMissing = (entry: string): string =>
  `"${entry}" is listed in modules, but there is no such file. It matches only an import that is spelled exactly like it`;

/** What the listed files mean for one importer. */
export interface Match {
  /** The importer's specifiers that lead to a listed file. */
  readonly specifiers: string[];
  readonly project: ProjectFiles;
}

export class ListedFiles {
  readonly #paths: string[];
  /** The packages and aliases that are listed by name, if their files are to be read. */
  readonly #names: string[];
  readonly #readsUnlistedFiles: boolean;
  readonly #graph = new ImportGraph();

  constructor(modules: readonly string[], readsUnlistedFiles: boolean) {
    this.#paths = modules.filter((name) => isPath(name) || SCRIPT.test(name));
    this.#names = readsUnlistedFiles ? modules.filter((name) => !hasKnownMembers(name)) : [];
    this.#readsUnlistedFiles = readsUnlistedFiles;
  }

  get isEmpty(): boolean {
    return this.#paths.length + this.#names.length === 0;
  }

  /** Returns the files' real paths. They are not cached, as files come and go in watch mode. */
  find(root = '.'): string[] {
    return this.#paths.flatMap((name) => findFromRoot(root, name));
  }

  /** Returns the entries that lead to no file, other than those that name an alias or a package. */
  findMissing(root = '.'): string[] {
    return this.#paths.filter(
      (name) =>
        !/^[#@~$]/.test(name) &&
        findFromRoot(root, name).length === 0 &&
        !findInstalledPackage(name, join(root, 'package.json')),
    );
  }

  /** Whether an import leads to a file that is listed by its path. */
  isImportedBy(request: Import, root?: string): boolean {
    const files = this.find(root);
    return files.length > 0 && files.includes(resolveWithoutBundler(request) ?? '');
  }

  /** The importer's imports that may lead to a listed module. */
  #findImports(importer: Importer, files: string[]): Import[] {
    const imports = this.isEmpty ? [] : scanImports(importer);
    return imports.filter(({ specifier }) => files.length > 0 || this.#names.includes(specifier));
  }

  match(importer: Importer, answers?: Answers): Match {
    const files = this.find(importer.root);
    const imported = new Map<string, string>();
    for (const request of this.#findImports(importer, files)) {
      const { specifier } = request;
      if (hasKnownMembers(specifier)) continue;
      const isNamed = this.#names.includes(specifier);
      const path = isNamed
        ? findTarget(request, answers)
        : (answers?.get(specifier) ?? resolveWithoutBundler(request));
      if (path && (isNamed || files.includes(path))) imported.set(specifier, path);
    }
    const isListed = (path: string): boolean => files.includes(path);
    const resolveImports: ProjectFiles['resolveImports'] = (file) => {
      const targets = this.#graph.resolveImports(file);
      if (this.#readsUnlistedFiles) return targets;
      return new Map([...targets].filter(([, target]) => target && isListed(target)));
    };
    return { specifiers: [...imported.keys()], project: { imported, resolveImports, isListed } };
  }

  /**
   * Like `match`, but it asks a bundler about the imports that only it can resolve. It also returns
   * the files on which the importer's result depends.
   */
  async matchWithBundler(importer: Importer, resolver: Resolver): Promise<[Match, string[]]> {
    const files = this.find(importer.root);
    const ask = (imports: Import[]): Promise<Answers> => askBundler(imports, files, resolver);
    const match = this.match(importer, await ask(this.#findImports(importer, files)));
    const roots = [...match.project.imported.values()];
    if (roots.length === 0) return [match, []];
    return [match, this.#readsUnlistedFiles ? await this.#graph.resolveAll(roots, ask) : files];
  }
}
