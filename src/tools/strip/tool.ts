// Offers `strip` to the adapters.
import { tryOrUndefined } from '../../library/introspection';
import { HELPER } from '../explain/instrument';
import { requireFileArguments } from '../source/analyse';
import { ListedFiles } from '../source/listed-files';
import { moduleNames, type FileOptions } from '../source/options';
import type { Tool } from '../source/tool';
import { createWarner } from '../source/warning';
import { stripFile } from './strip';

/** Strips a file outside a bundler. Paths in `modules` are relative to the current folder. */
export function stripWithListedFiles(
  code: string,
  options: FileOptions,
): ReturnType<typeof stripFile> {
  requireFileArguments(code, options);
  const { filename } = options;
  const modules = [...moduleNames(options.modules)];
  const { specifiers, locate } = new ListedFiles(modules).match({ code, path: filename });
  return stripFile(code, { filename, modules: [...modules, ...specifiers] }, locate);
}

const ALREADY_EXPLAINED =
  'explain has already rewritten this file, so its assertions cannot be removed completely. List strip before explain';

export function createStripTool({ modules }: Omit<FileOptions, 'filename'>): Tool {
  const run: Tool['run'] = (code, filename, { original } = {}, locate) => {
    const [result] = stripFile(code, { filename, modules }, locate);
    // If the code has been compiled, a warning must still give the line that the author sees.
    const ofOriginal =
      original && result.map
        ? tryOrUndefined(
            () => stripFile(original.code, { filename: original.filename, modules }, locate)[0],
          )
        : undefined;
    const { warnings } = ofOriginal?.map ? ofOriginal : result;
    if (!code.includes(HELPER)) return { ...result, warnings };
    return {
      ...result,
      warnings: [...warnings, createWarner(code, filename)(0, ALREADY_EXPLAINED)],
    };
  };
  return { name: 'assert-prime-strip', modules: moduleNames(modules), isForBuildsOnly: true, run };
}
