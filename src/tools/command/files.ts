// Finds the files that the command strips, and those that it skips although they may have assertions.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';
import { mentionsAny } from '../trace/options';
import type { ConfiguredTool } from '../rewrite/configured-tool';

const JAVASCRIPT = /\.(?:[cm]?js|jsx)$/;
/** Source in another language, or a script with no extension. */
const OTHER_SOURCE = /(?<!\.d)\.(?:[cm]?ts|tsx|vue|svelte)$|^[^.]*$/;

export interface FoundFiles {
  readonly files: string[];
  /** The path of each skipped file, followed by the reason. */
  readonly skipped: string[];
}

export function findFiles(paths: string[], tool: ConfiguredTool, build: object): FoundFiles {
  const skipped: string[] = [];
  const namesListedModule = (path: string): boolean => {
    const code = tryOrUndefined(() => statSync(path).isFile() && readFileSync(path, 'utf8')) || '';
    return mentionsAny(code, tool.forFile({ code, path, build }).modules);
  };

  const filesIn = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return filesIn(path);
      if (entry.isFile() && JAVASCRIPT.test(entry.name)) return [path];
      if (entry.isSymbolicLink()) {
        const isFolder = tryOrUndefined(() => statSync(path).isDirectory());
        if (isFolder || namesListedModule(path)) skipped.push(`${path}: it is a symbolic link`);
      } else if (OTHER_SOURCE.test(entry.name) && namesListedModule(path)) {
        skipped.push(`${path}: it names a listed module, but is no .js, .cjs, .mjs or .jsx file`);
      }
      return [];
    });

  const all = paths.flatMap((path) => (statSync(path).isDirectory() ? filesIn(path) : [path]));
  return { files: [...new Map(all.map((file) => [realpathSync(file), file])).values()], skipped };
}
