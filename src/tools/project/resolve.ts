// Finds the file that an import leads to, without the help of a bundler.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isObject, tryOrUndefined } from '../../library/introspection';
import { IN_NODE_MODULES } from './paths';

/** How a file loads a module. These are also the names of the conditions in a package.json. */
export type ImportKind = 'import' | 'require';

export interface Import {
  readonly specifier: string;
  readonly kind: ImportKind;
  /** The path of the file that has the import. */
  readonly importer: string;
}

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts'];
const TYPESCRIPT = /\.[cm]?tsx?$/;

export const isPath = (name: string): boolean => /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name);

export function realFile(path: string): string | undefined {
  if (!tryOrUndefined(() => statSync(path, { throwIfNoEntry: false })?.isFile())) return undefined;
  // Only the native function corrects the case of a drive letter, but it fails on some virtual drives.
  return tryOrUndefined(() => realpathSync.native(path)) ?? realpathSync(path);
}

/** The paths that a name may mean. It may omit the extension or `index`, or have `.js` for `.ts`. */
export function candidatePaths(folder: string, name: string, extensions = EXTENSIONS): string[] {
  const path = resolve(folder, name);
  const indexes = extensions.map((each) => join(path, `index${each}`));
  const namesFolder = /(?:^|[\\/])\.{0,2}$/.test(name);
  if (namesFolder) return indexes;
  const asTypeScript = [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), path.replace(/\.js$/, '.tsx')];
  return [
    ...new Set([path, ...asTypeScript, ...extensions.map((each) => path + each), ...indexes]),
  ];
}

function findFile(folder: string, name: string, importer: string): string | undefined {
  // Where `a.js` lies beside `a.ts`, TypeScript takes `./a` to mean `a.ts`.
  const extensions = TYPESCRIPT.test(importer) ? ['.ts', '.tsx', ...EXTENSIONS] : EXTENSIONS;
  for (const candidate of candidatePaths(folder, name, extensions)) {
    const file = realFile(candidate);
    if (file) return file;
  }
  return undefined;
}

export function readManifest(path: string): Record<string, unknown> {
  const manifest = tryOrUndefined((): unknown => JSON.parse(readFileSync(path, 'utf8').trim()));
  return isObject(manifest) ? manifest : {};
}

function findNearestManifest(folder: string): string | undefined {
  const path = realFile(join(folder, 'package.json'));
  return path ?? (dirname(folder) === folder ? undefined : findNearestManifest(dirname(folder)));
}

const packageName = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** Returns the real path of the package.json of the package that a specifier names. */
function findPackage(specifier: string, importer: string): string | undefined {
  for (const folder of createRequire(resolve(importer)).resolve.paths(specifier) ?? []) {
    const path = realFile(join(folder, packageName(specifier), 'package.json'));
    if (path) return path;
  }
  return undefined;
}

/** Like `findPackage`, but a package that is linked from a workspace does not count. */
export function findInstalledPackage(specifier: string, importer: string): string | undefined {
  const path = isPath(specifier) ? undefined : findPackage(specifier, importer);
  return path && IN_NODE_MODULES.test(path) ? path : undefined;
}

/** The paths in a value of `imports` or `exports` whose conditions hold, best first. */
function listMatchingPaths(value: unknown, kind: ImportKind): string[] {
  if (typeof value === 'string') return [value];
  if (!isObject(value)) return [];
  return Object.entries(value)
    .filter(([key]) => Array.isArray(value) || [kind, 'node', 'default'].includes(key))
    .flatMap(([, each]) => listMatchingPaths(each, kind));
}

/** Looks a name up in the `imports` or `exports` of a package.json, whose keys may have one `*`. */
function lookUp(table: unknown, name: string, kind: ImportKind): string[] {
  if (!isObject(table)) return [];
  if (Object.hasOwn(table, name)) return listMatchingPaths(table[name], kind);
  // As in Node, the pattern with the longest text before its `*` wins, and then the longest one.
  const patterns = Object.keys(table)
    .filter((key) => key.includes('*'))
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const pattern of patterns) {
    const [prefix, suffix] = pattern.split('*') as [string, string];
    if (name.length < pattern.length || !name.startsWith(prefix) || !name.endsWith(suffix))
      continue;
    const middle = name.slice(prefix.length, name.length - suffix.length);
    return listMatchingPaths(table[pattern], kind).map((target) => target.split('*').join(middle));
  }
  return [];
}

function resolveThroughManifest({ specifier, kind, importer }: Import): string | undefined {
  const isInternal = specifier.startsWith('#');
  const path = isInternal
    ? findNearestManifest(dirname(resolve(importer)))
    : findPackage(specifier, importer);
  if (!path) return undefined;
  const { imports, exports } = readManifest(path);
  const subpath = `.${specifier.slice(packageName(specifier).length)}`;
  const hasSubpaths = isObject(exports) && Object.keys(exports)[0]?.startsWith('.');
  const targets = isInternal
    ? lookUp(imports, specifier, kind)
    : lookUp(hasSubpaths ? exports : { '.': exports }, subpath, kind);
  return targets.map((target) => findFile(dirname(path), target, importer)).find(Boolean);
}

/**
 * Follows paths, `#` imports and the names of packages. `require.resolve` is only the last resort,
 * because it knows neither the `import` condition nor that `.js` may stand for `.ts`.
 */
export function resolveWithoutBundler(request: Import): string | undefined {
  const { specifier, kind, importer } = request;
  if (isPath(specifier)) return findFile(dirname(importer), specifier, importer);
  return (
    resolveThroughManifest(request) ??
    // A compiler may turn an `import` into a `require`, and a bundler accepts either condition.
    resolveThroughManifest({ ...request, kind: kind === 'import' ? 'require' : 'import' }) ??
    tryOrUndefined(() => realFile(createRequire(resolve(importer)).resolve(specifier)))
  );
}
