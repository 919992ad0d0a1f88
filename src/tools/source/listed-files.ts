// Matches imports to the files that the `modules` option lists by path.
import { realpathSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';
import { IN_NODE_MODULES, SCRIPT } from './files';
import type { Locate } from './tool';

/** A bundler's resolver, which knows the project's aliases. It returns the path of a file. */
export type Resolver = (specifier: string) => Promise<string | false | undefined>;

/** A file that is about to be rewritten. */
export interface Importer {
  readonly code: string;
  readonly path: string;
  /** The project's root, as the bundler or test runner sees it. The default is the current folder. */
  readonly root?: string | undefined;
}

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts'];

// This may also match in a comment or a string. That is harmless, as only real imports are followed.
const SPECIFIER =
  /\b(?:from|import|require)(?=(?:[\s(]|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"`])([^'"`\n]+)\1)/g;

const specifiersIn = (code: string): string[] => [
  ...new Set(Array.from(code.matchAll(SPECIFIER), (match) => match[2] as string)),
];

const isPath = (name: string): boolean => /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name);

const realFile = (path: string): string | undefined =>
  tryOrUndefined(() =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync(path) : undefined,
  );

/** Finds the file that a path means. It may omit the extension or `index`, or have `.js` for `.ts`. */
function findFile(folder: string, name: string): string | undefined {
  const path = resolve(folder, name);
  const namesFolder = /(?:^|[\\/])\.{0,2}$/.test(name);
  const asTypeScript = [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), path.replace(/\.js$/, '.tsx')];
  const candidates = [
    ...(namesFolder ? [] : [path, ...asTypeScript, ...EXTENSIONS.map((each) => path + each)]),
    ...EXTENSIONS.map((each) => join(path, `index${each}`)),
  ];
  for (const candidate of candidates) {
    const file = realFile(candidate);
    if (file) return file;
  }
  return undefined;
}

/**
 * Whether a specifier may be an alias. A bundler is not asked about an installed package, because
 * asking has effects: Vite's dev server would bundle a package that is only imported for its types.
 */
function mayBeAlias(specifier: string, importer: string): boolean {
  if (isPath(specifier) || isBuiltin(specifier)) return false;
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const folders = createRequire(resolve(importer)).resolve.paths(specifier) ?? [];
  return !folders.some((folder) =>
    IN_NODE_MODULES.test(realFile(join(folder, name, 'package.json')) ?? ''),
  );
}

/** Resolves as Node does, which covers `#` imports and the packages of a workspace. */
function resolveWithoutBundler(specifier: string, importer: string): string | undefined {
  if (isPath(specifier)) return findFile(dirname(importer), specifier);
  return tryOrUndefined(() => createRequire(resolve(importer)).resolve(specifier));
}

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
    // A bundler's root may be a folder inside the project, such as `src`.
    return this.#paths.flatMap((name) => findFile(root, name) ?? findFile('.', name) ?? []);
  }

  /** `aliases` maps specifiers to the files that a bundler found for them. */
  match({ code, path, root }: Importer, aliases?: Map<string, string>): Match {
    const files = this.find(root);
    const locate: Locate = (specifier, importer) => {
      if (files.length === 0) return undefined;
      const file = aliases?.get(specifier) ?? resolveWithoutBundler(specifier, importer);
      return file && files.includes(file) ? file : undefined;
    };
    const specifiers = files.length > 0 ? specifiersIn(code) : [];
    return { specifiers: specifiers.filter((specifier) => locate(specifier, path)), locate };
  }
}

/** Asks a bundler where the importer's aliases lead. */
export async function resolveAliases(
  { code, path }: Importer,
  resolver: Resolver,
): Promise<Map<string, string>> {
  const aliases = new Map<string, string>();
  const candidates = specifiersIn(code).filter((specifier) => mayBeAlias(specifier, path));
  await Promise.all(
    candidates.map(async (specifier) => {
      // If an import does not resolve, the bundler reports that itself.
      const file = await resolver(specifier).catch(() => undefined);
      if (file) aliases.set(specifier, realFile(file) ?? file);
    }),
  );
  return aliases;
}
