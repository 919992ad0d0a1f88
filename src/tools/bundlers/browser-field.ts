// Finds the files that a `browser` field in package.json maps to `false`. esbuild asks plugins to
// load such a file like any other, and would bundle whatever a plugin returned for it.
import { dirname, join, resolve } from 'node:path';
import { isObject } from '../../library/introspection';
import { readManifest } from '../project/resolve';

/** A key of a `browser` field, and the folder of the package.json that has it. */
type Entry = [folder: string, name: string];

/** Returns the disabled names of every package.json in this folder and above it. */
function readDisabled(folder: string): Entry[] {
  const { browser } = readManifest(join(folder, 'package.json'));
  const map = isObject(browser) ? browser : {};
  const own = Object.keys(map).flatMap((name): Entry[] =>
    map[name] === false ? [[folder, name]] : [],
  );
  return dirname(folder) === folder ? own : [...own, ...readDisabled(dirname(folder))];
}

export class BrowserFields {
  readonly #cache = new Map<string, Entry[]>();

  #disabledIn(folder: string): Entry[] {
    const entries = this.#cache.get(folder) ?? readDisabled(folder);
    this.#cache.set(folder, entries);
    return entries;
  }

  disablesPackage(name: string, importerFolder: string): boolean {
    return this.#disabledIn(importerFolder).some((entry) => entry[1] === name);
  }

  /** A key may omit the file's extension or `index`, and may have `.js` for `.ts`. */
  disablesFile(path: string): boolean {
    const stemOf = (file: string): string =>
      file.replace(/(?:[\\/]index)?(?:\.[cm]?[jt]sx?)?$/, '');
    return this.#disabledIn(dirname(path)).some(
      (entry) => stemOf(resolve(...entry)) === stemOf(path),
    );
  }
}
