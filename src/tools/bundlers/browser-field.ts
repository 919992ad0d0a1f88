// The files that a `browser` field turns off. esbuild asks plugins to load them like any other, and
// bundles whatever a plugin gives.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { tryOrUndefined, isObject } from '../../library/introspection';

/** The names that the packages around this folder map to `false`, each with its package's folder. */
function turnedOff(folder: string): [folder: string, name: string][] {
  const manifest = tryOrUndefined(
    () => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) as unknown,
  );
  const map = isObject(manifest) && isObject(manifest.browser) ? manifest.browser : {};
  const own = Object.keys(map).flatMap((name): [string, string][] =>
    map[name] === false ? [[folder, name]] : [],
  );
  return dirname(folder) === folder ? own : [...own, ...turnedOff(dirname(folder))];
}

export class BrowserFields {
  readonly #known = new Map<string, [string, string][]>();

  #around(folder: string): [string, string][] {
    const names = this.#known.get(folder) ?? turnedOff(folder);
    this.#known.set(folder, names);
    return names;
  }

  turnsOffPackage(name: string, from: string): boolean {
    return this.#around(from).some((each) => each[1] === name);
  }

  /** A name may leave out the file's ending, or `index` too, and `.js` may stand for `.ts`. */
  turnsOffFile(path: string): boolean {
    const stemOf = (file: string): string =>
      file.replace(/(?:[\\/]index)?(?:\.[cm]?[jt]sx?)?$/, '');
    return this.#around(dirname(path)).some((each) => stemOf(resolve(...each)) === stemOf(path));
  }
}
