// Offers `strip` to the adapters.
import { tryOrUndefined } from '../../library/introspection';
import { HELPER } from '../explain/instrument';
import { requireFileArguments } from '../rewrite/analyse';
import { describeMissing, ListedFiles } from '../project/listed-files';
import { mentionsAny, moduleNames, type FileOptions } from '../trace/options';
import type { Tool } from '../rewrite/tool';
import { createWarningFactory } from '../rewrite/warning';
import { stripFile, type StripResult } from './strip';

/** Strips a file outside a bundler. Paths in `modules` are relative to the current folder. */
export function stripWithListedFiles(
  code: string,
  { filename, modules = [] }: FileOptions,
  listed: ListedFiles,
): ReturnType<typeof stripFile> {
  const { specifiers, project } = listed.match({ code, path: filename });
  return stripFile(code, { filename, modules: [...modules, ...specifiers] }, project);
}

/** The public `strip` function. */
export function stripText(code: string, options: FileOptions): StripResult {
  requireFileArguments(code, options);
  const listed = new ListedFiles([...moduleNames(options.modules)], true);
  const [result] = stripWithListedFiles(code, options, listed);
  const warn = createWarningFactory(code, options.filename);
  const missing = listed.findMissing().filter((entry) => !mentionsAny(code, new Set([entry])));
  const warnings = missing.map((entry) => warn(0, describeMissing(entry)));
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

const ALREADY_EXPLAINED =
  'explain has already rewritten this file, so its assertions cannot be removed completely. List strip before explain';

export function createStripTool({ modules }: Omit<FileOptions, 'filename'>): Tool {
  const run: Tool['run'] = (code, filename, { original } = {}, project) => {
    const [result] = stripFile(code, { filename, modules }, project);
    // If the code has been compiled, a warning must still give the line that the author sees.
    const ofOriginal =
      original && result.map
        ? tryOrUndefined(
            () => stripFile(original.code, { filename: original.filename, modules }, project)[0],
          )
        : undefined;
    const { warnings } = ofOriginal?.map ? ofOriginal : result;
    if (!code.includes(HELPER)) return { ...result, warnings };
    return {
      ...result,
      warnings: [...warnings, createWarningFactory(code, filename)(0, ALREADY_EXPLAINED)],
    };
  };
  return {
    name: 'assert-prime-strip',
    modules: moduleNames(modules),
    isForBuildsOnly: true,
    readsUnlistedFiles: true,
    run,
  };
}
