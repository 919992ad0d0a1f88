// Reads the ids that Rollup, Rolldown and Vite give to modules.
// An id is a path, which may be followed by `?query` or `#fragment`.
import { existsSync } from 'node:fs';
import { isComponent } from '../parse/component';
import { SCRIPT } from '../project/files';

export function pathOf(id: string): string {
  const path = id.replace(/\?.*/, '');
  // `#` is also legal in the name of a file or folder.
  if (!path.includes('#') || existsSync(path)) return path;
  return path.replace(/(?<=\.\w+)#.*/, '');
}

/**
 * Returns a file name whose extension tells the module's language, or `undefined` if the module is
 * not for us. `moduleType` is Rolldown's choice of language, which the user can set.
 */
export function sourceName(id: string, moduleType = 'js'): string | undefined {
  if (!/^[jt]sx?$/.test(moduleType)) return undefined;
  const path = pathOf(id);
  // A query may name the language, as Vue's `lang.ts` does.
  if (id.includes('?') && (SCRIPT.test(id) || isComponent(id))) return id;
  if (isComponent(path)) return id.includes('?') ? undefined : path;
  if (!SCRIPT.test(path)) return undefined;
  const isTypedByOption = moduleType.startsWith('ts') && /jsx?$/.test(path);
  return isTypedByOption ? `${path}.${moduleType}` : path;
}
