// Matches imports to the files that the `modules` option lists by path.
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { SCRIPT } from './files';
import { findTarget, type Answers } from './import-graph';
import { Project } from './project';
import { hasKnownMembers } from '../trace/options';
import {
  candidatePaths,
  findInstalledPackage,
  isPath,
  realFile,
  resolveWithoutBundler,
  type Import,
} from './resolve';

/** A bundler's resolver, which knows the project's aliases. It returns the path of a file. */
export type Resolver = (request: Import) => Promise<string | false | undefined>;

/** A file that is about to be rewritten. */
export interface Importer {
  readonly code: string;
  readonly path: string;
  /** The project's root, as the bundler or test runner sees it. The default is the current folder. */
  readonly root?: string | undefined;
  /** Any object that stands for the current build, during which no file is taken to change. */
  readonly build?: object | undefined;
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

export const isFileEntry = (name: string): boolean => isPath(name) || SCRIPT.test(name);

/** Whether the import names a file of the project: by a path, or by an alias that no package can have. */
const namesOwnFile = ({ specifier, importer }: Import): boolean =>
  (isFileEntry(specifier) || /^(?:[#~$]|@\/|@$)/.test(specifier)) &&
  !findInstalledPackage(specifier, importer);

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
function needsBundler({ specifier, importer }: Import, listed: ReadonlySet<string>): boolean {
  if (hasKnownMembers(specifier)) return false;
  if (!isPath(specifier))
    return !isBuiltin(specifier) && !findInstalledPackage(specifier, importer);
  const candidates = candidatePaths(dirname(importer), specifier);
  return candidates.some((path) => listed.has(path)) && candidates.filter(realFile).length > 1;
}

async function askBundler(
  imports: Import[],
  listed: ReadonlySet<string>,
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
  `"${entry}" is listed in modules, but there is no such file to read. It matches only an import that is spelled exactly like it`;

export const describeUnread = (entry: string): string =>
  `"${entry}" is listed in modules, but its file could not be found and read. So its import stays, and so do the calls of named imports that are not this library's assertions`;

/** What the listed files mean for one importer. */
export interface ProjectFiles {
  /** The listed modules that the importer may import, as it spells them. */
  readonly specifiers: string[];
  /** The file behind each of those specifiers, if it has one that is to be read. */
  readonly imported: ReadonlyMap<string, string>;
  /** The specifiers that should lead to a file of the project, but lead to none. */
  readonly unread: string[];
  /** @internal It is left out of the declarations, which must compile without the optional parser. */
  readonly project: Project;
}

export class ListedFiles {
  /** The entries that may lead to a file: all but the modules whose members are known. */
  readonly #entries: Set<string>;
  readonly #paths: string[];
  readonly #projects = new WeakMap<object, Project>();

  constructor(
    modules: readonly string[],
    private readonly readsUnlistedFiles: boolean,
  ) {
    this.#paths = modules.filter(isFileEntry);
    this.#entries = new Set(
      readsUnlistedFiles ? modules.filter((name) => !hasKnownMembers(name)) : this.#paths,
    );
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** Returns the files' real paths. */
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

  /** @internal Outside a known build, files may come, go and change between any two calls. */
  getProject({ root = '.', build }: Pick<Importer, 'root' | 'build'>): Project {
    const known = this.#projects.get(build ?? this);
    if (known && build) return known;
    const listed = new Set(this.find(root));
    if (known?.graph.isCurrent && isDeepStrictEqual(known.listed, listed)) return known;
    const project = new Project(listed, this.readsUnlistedFiles);
    this.#projects.set(build ?? this, project);
    return project;
  }

  /** Whether an import is spelled like an entry, or leads to a file that is listed by its path. */
  isImportedBy(request: Import, context: Pick<Importer, 'root' | 'build'>): boolean {
    if (this.#entries.has(request.specifier)) return true;
    const { listed } = this.getProject(context);
    return listed.size > 0 && listed.has(resolveWithoutBundler(request) ?? '');
  }

  /** The importer's imports that may lead to a listed module. */
  #findImports(importer: Importer, { listed }: Project): Import[] {
    return (this.isEmpty ? [] : scanImports(importer)).filter(
      ({ specifier }) =>
        this.#entries.has(specifier) || (listed.size > 0 && !hasKnownMembers(specifier)),
    );
  }

  #match(imports: Import[], project: Project, answers?: Answers): ProjectFiles {
    const specifiers: string[] = [];
    const imported = new Map<string, string>();
    const unread: string[] = [];
    for (const request of imports) {
      const { specifier } = request;
      const isEntry = this.#entries.has(specifier);
      const isRead = isEntry && this.readsUnlistedFiles;
      const path = isRead
        ? findTarget(request, answers)
        : (answers?.get(specifier) ?? resolveWithoutBundler(request));
      if (path && (isRead || project.listed.has(path))) imported.set(specifier, path);
      else if (isRead && namesOwnFile(request)) unread.push(specifier);
      if (isEntry || imported.has(specifier)) specifiers.push(specifier);
    }
    return { specifiers, imported, unread, project };
  }

  match(importer: Importer): ProjectFiles {
    const project = this.getProject(importer);
    return this.#match(this.#findImports(importer, project), project);
  }

  /** Like `match`, but it asks a bundler about the imports that only it can resolve. */
  async matchWithBundler(importer: Importer, resolver: Resolver): Promise<ProjectFiles> {
    const project = this.getProject(importer);
    const { listed, graph } = project;
    const ask = (imports: Import[]): Promise<Answers> => askBundler(imports, listed, resolver);
    const imports = this.#findImports(importer, project);
    const files = this.#match(imports, project, await ask(imports));
    if (files.imported.size > 0) await graph.addWithBundler([...files.imported.values()], ask);
    return files;
  }
}
