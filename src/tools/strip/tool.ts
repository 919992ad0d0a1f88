// Offers `strip` to the adapters.
import { tryOrUndefined } from '../../library/introspection';
import { requireFileArguments } from '../source/analyse';
import { ListedFiles } from '../source/listed-files';
import { moduleNames, type FileOptions } from '../source/options';
import type { Result, Tool } from '../source/tool';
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

export const createStripTool = ({ modules }: Omit<FileOptions, 'filename'>): Tool => ({
  name: 'assert-prime-strip',
  modules: moduleNames(modules),
  isForBuildsOnly: true,
  run(code, filename, { written } = {}, locate): Result {
    const [result] = stripFile(code, { filename, modules }, locate);
    if (!written || !result.map) return result;
    // The code has been compiled, but a warning must give the line that the author sees.
    const original = tryOrUndefined(
      () => stripFile(written.code, { filename: written.filename, modules }, locate)[0],
    );
    return original?.map ? { ...result, warnings: original.warnings } : result;
  },
});
