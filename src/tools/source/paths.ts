// Paths and URLs, of Windows too, whichever system this is.
import { posix, win32 } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const isWindows = (path: string): boolean => /^(?:[a-z]:[\\/]|\\\\)/i.test(path);

export const toFileUrl = (path: string): string =>
  isWindows(path) ? pathToFileURL(path, { windows: true }).href : pathToFileURL(path).href;

/** What a source map's name leads to. Compilers write a path where a URL is due, and leave `#` and `?` as they are. */
export function resolveMapUrl(name: string, from: string): string {
  if (isWindows(name)) return toFileUrl(name);
  const isUrl = /^[a-z][\w+.-]+:/i.test(name);
  return isUrl
    ? name
    : new URL(name.replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent), toFileUrl(from)).href;
}

export const resolveMapPath = (name: string, from: string): string =>
  fileURLToPath(resolveMapUrl(name, from), { windows: isWindows(from) || undefined });

/** How one file imports another. Unlike a package's name, it holds whatever the file's package depends on. */
export function relativeSpecifier(target: string, importer: string): string {
  const paths = isWindows(target) ? win32 : posix;
  const way = paths.isAbsolute(importer) ? paths.relative(paths.dirname(importer), target) : target;
  const slashed = way.replaceAll(paths.sep, '/');
  return paths.isAbsolute(way) || slashed.startsWith('../') ? slashed : `./${slashed}`;
}
