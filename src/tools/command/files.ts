// Which files the command takes, and which it passes over though they may assert.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';
import { mentionsAny } from '../source/analyse';

const TAKEN = /\.(?:[cm]?js|jsx)$/;
/** Source in another language, or a script with no ending. */
const OTHER_SOURCE = /(?<!\.d)\.(?:[cm]?ts|tsx|vue|svelte)$|^[^.]*$/;

export interface Found {
  readonly files: string[];
  /** Each path, with the reason. */
  readonly skipped: string[];
}

export function findFiles(paths: string[], modules: Set<string>): Found {
  const skipped: string[] = [];
  const isNaming = (path: string): boolean =>
    tryOrUndefined(
      () => statSync(path).isFile() && mentionsAny(readFileSync(path, 'latin1'), modules),
    ) === true;

  const filesIn = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return filesIn(path);
      if (entry.isFile() && TAKEN.test(entry.name)) return [path];
      if (entry.isSymbolicLink()) {
        const isFolder = tryOrUndefined(() => statSync(path).isDirectory());
        if (isFolder || isNaming(path)) skipped.push(`${path}: it is a symbolic link`);
      } else if (OTHER_SOURCE.test(entry.name) && isNaming(path)) {
        skipped.push(`${path}: it names a listed module, but is no .js, .cjs, .mjs or .jsx file`);
      }
      return [];
    });

  const all = paths.flatMap((path) => (statSync(path).isDirectory() ? filesIn(path) : [path]));
  return { files: [...new Map(all.map((file) => [realpathSync(file), file])).values()], skipped };
}
