// Finds and loads the transformer that runs before ours, in the way that Jest would.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { requireArgument, tryOrUndefined } from '../../library/introspection';
import { toFileUrl } from '../project/paths';
import type { Transformer } from './jest-types';

export interface LoadedTransformer {
  readonly path: string;
  readonly transformer: Transformer;
}

const ROOT_DIR = '<rootDir>';

const resolveFrom = (file: string, name: string): string | undefined =>
  tryOrUndefined(() => createRequire(file).resolve(name));

/** Under pnpm and Yarn Plug'n'Play, a package is visible only to the packages that depend on it. */
function findInJest(file: string, name: string): string | undefined {
  let importer = file;
  for (const step of ['jest', '@jest/core', 'jest-config']) {
    importer = resolveFrom(importer, step) ?? importer;
  }
  return resolveFrom(importer, name);
}

function findTransformer(name: string, rootDir: string): string | undefined {
  const request = name.startsWith(ROOT_DIR) ? join(rootDir, name.slice(ROOT_DIR.length)) : name;
  const importers = [resolve(rootDir, 'package.json'), resolve('package.json'), __filename];
  if (require.main) importers.push(require.main.filename);
  for (const find of [resolveFrom, findInJest]) {
    for (const importer of importers) {
      const path = find(importer, request);
      if (path) return path;
    }
  }
  return undefined;
}

function checkTransformer(path: string, transformer: Transformer): LoadedTransformer {
  const isTransformer = typeof (transformer?.process ?? transformer?.processAsync) === 'function';
  requireArgument(isTransformer, 'transformer', 'the name of a Jest transformer');
  return { path, transformer };
}

type Factory = (options: unknown) => Transformer | Promise<Transformer>;

type Loading = LoadedTransformer | Promise<LoadedTransformer>;

function instantiate(path: string, exported: { default?: unknown }, options: unknown): Loading {
  const own = (exported.default ?? exported) as Transformer & { createTransformer?: Factory };
  const created = own.createTransformer?.(options) ?? own;
  return 'then' in created
    ? created.then((transformer) => checkTransformer(path, transformer))
    : checkTransformer(path, created);
}

function load(path: string, options: unknown): Loading {
  let exported: object;
  try {
    exported = createRequire(__filename)(path) as object;
  } catch (error) {
    // Only `import()` can load an ES module that has a top-level `await`.
    if ((error as { code?: string }).code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    return import(toFileUrl(path)).then((module: object) => instantiate(path, module, options));
  }
  return instantiate(path, exported, options);
}

/**
 * Jest waits for an asynchronous `createTransformer` only at the start, and tells us the project's
 * `rootDir` only later, with each file. So the transformer is first looked up from the current
 * folder, and again when `rootDir` is known.
 */
export class FirstTransformer {
  readonly #byPath = new Map<string, LoadedTransformer>();
  readonly #byRoot = new Map<string, LoadedTransformer>();

  constructor(
    private readonly name: string,
    private readonly options: unknown,
  ) {}

  /** Loads the transformer if the current folder leads to one. It returns a promise if that takes time. */
  preload(): Promise<unknown> | undefined {
    const path = findTransformer(this.name, process.cwd());
    if (!path) return undefined;
    const loaded = load(path, this.options);
    if (loaded instanceof Promise) return loaded.then((each) => this.#byPath.set(path, each));
    this.#byPath.set(path, loaded);
    return undefined;
  }

  forRoot(rootDir = process.cwd()): LoadedTransformer {
    const loaded = this.#byRoot.get(rootDir) ?? this.#loadNow(rootDir);
    this.#byRoot.set(rootDir, loaded);
    return loaded;
  }

  #loadNow(rootDir: string): LoadedTransformer {
    const path = findTransformer(this.name, rootDir);
    if (!path) throw new Error(`Cannot find the transformer "${this.name}" from ${rootDir}.`);
    const loaded = this.#byPath.get(path) ?? load(path, this.options);
    if (!(loaded instanceof Promise)) return loaded;
    // Nobody will wait for this promise, so its rejection must not end the process.
    loaded.catch(() => undefined);
    throw new Error(
      `The transformer "${this.name}" is created asynchronously, so assert-prime must find it before Jest tells it <rootDir>. Give its absolute path: ${path}`,
    );
  }
}
