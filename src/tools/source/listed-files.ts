// Matches imports to the files that the `modules` option lists by path.
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { SCRIPT } from './files';
import {
  candidatePaths,
  findInstalledPackage,
  isPath,
  realFile,
  resolveWithoutBundler,
  type Import,
} from './resolve';
import type { Locate } from './tool';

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
  if (!isPath(specifier))
    return !isBuiltin(specifier) && !findInstalledPackage(specifier, importer);
  const candidates = candidatePaths(dirname(importer), specifier);
  return candidates.some((path) => listed.includes(path)) && candidates.filter(realFile).length > 1;
}

export const describeMissing = (entry: string): string =>
  `"${entry}" is listed in modules, but there is no such file. It matches only an import that is spelled exactly like it`;

/** What the listed files mean for one importer. */
export interface Match {
  /** The importer's specifiers that lead to a listed file. */
  readonly specifiers: string[];
  readonly locate: Locate;
}

export class ListedFiles {
  readonly #paths: string[];

  constructor(modules: readonly string[] = []) {
    this.#paths = modules.filter((name) => isPath(name) || SCRIPT.test(name));
  }

  get isEmpty(): boolean {
    return this.#paths.length === 0;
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

  /** `answers` maps the importer's specifiers to the files that a bundler found for them. */
  match(importer: Importer, answers?: Map<string, string>): Match {
    const files = this.find(importer.root);
    const imports = files.length > 0 ? scanImports(importer) : [];
    const locate: Locate = (specifier, path) => {
      const kind = imports.find((each) => each.specifier === specifier)?.kind ?? 'import';
      const file =
        answers?.get(specifier) ?? resolveWithoutBundler({ specifier, kind, importer: path });
      return file && files.includes(file) ? file : undefined;
    };
    const specifiers = imports.map(({ specifier }) => specifier);
    return { specifiers: specifiers.filter((each) => locate(each, importer.path)), locate };
  }

  /** Asks a bundler about those of the importer's imports that only it can resolve. */
  async askBundler(importer: Importer, resolver: Resolver): Promise<Map<string, string>> {
    const answers = new Map<string, string>();
    const files = this.find(importer.root);
    const requests = scanImports(importer).filter((request) => needsBundler(request, files));
    await Promise.all(
      requests.map(async (request) => {
        // If an import does not resolve, the bundler reports that itself.
        const file = await resolver(request).catch(() => undefined);
        if (file) answers.set(request.specifier, realFile(file) ?? file);
      }),
    );
    return answers;
  }
}
