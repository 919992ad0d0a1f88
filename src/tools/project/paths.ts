// Converts between paths, URLs and import specifiers. Windows paths work on any system, so that
// they can be tested.
import { posix, win32 } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const IN_NODE_MODULES = /(?:^|[\\/])node_modules[\\/]/;

const isWindows = (path: string): boolean => /^(?:[a-z]:[\\/]|\\\\)/i.test(path);

export const toFileUrl = (path: string): string =>
  isWindows(path) ? pathToFileURL(path, { windows: true }).href : pathToFileURL(path).href;

/** Resolves a name in a source map. It should be a URL, but compilers do not escape `#` and `?`. */
export function resolveMapUrl(name: string, from: string): string {
  if (isWindows(name)) return toFileUrl(name);
  const isUrl = /^[a-z][\w+.-]+:/i.test(name);
  return isUrl
    ? name
    : new URL(name.replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent), toFileUrl(from)).href;
}

export const resolveMapPath = (name: string, from: string): string =>
  fileURLToPath(resolveMapUrl(name, from), { windows: isWindows(from) || undefined });

/** Returns the specifier with which `importer` can import `target` by path. */
export function relativeSpecifier(target: string, importer: string): string {
  const paths = isWindows(target) ? win32 : posix;
  const path = paths.isAbsolute(importer)
    ? paths.relative(paths.dirname(importer), target)
    : target;
  const slashed = path.replaceAll(paths.sep, '/');
  return paths.isAbsolute(path) || slashed.startsWith('../') ? slashed : `./${slashed}`;
}
