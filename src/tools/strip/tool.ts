// Offers `strip` to the adapters.
import { tryOrUndefined } from '../../library/introspection';
import { HELPER } from '../explain/instrument';
import { requireFileArguments } from '../rewrite/analyse';
import { ConfiguredTool } from '../rewrite/configured-tool';
import { describeMissing } from '../project/listed-files';
import { mentionsAny, moduleNames, type FileOptions } from '../trace/options';
import type { Tool } from '../rewrite/tool';
import { skippingDeepCode } from '../rewrite/run-tool';
import { createWarningFactory } from '../rewrite/warning';
import { stripFile, type StripResult } from './strip';

/** The public `strip` function. Paths in `modules` are relative to the current folder. */
export function stripText(text: string, options: FileOptions): StripResult {
  requireFileArguments(text, options);
  // The caller has one file in hand, so it is not told to list that file.
  const { filename, modules = [] } = options;
  const tool = new ConfiguredTool(createStripTool, { modules });
  const {
    code,
    map,
    warnings = [],
  } = tool.forFile({ code: text, path: filename }).run(text, filename);
  const warn = createWarningFactory(text, filename);
  const missing = tool.listed.findMissing().filter((entry) => !mentionsAny(text, new Set([entry])));
  return {
    code,
    map,
    warnings: [...missing.map((entry) => warn(0, describeMissing(entry))), ...warnings],
  };
}

const ALREADY_EXPLAINED =
  'explain has already rewritten this file, so its assertions cannot be removed completely. List strip before explain';

export function createStripTool({ modules }: Omit<FileOptions, 'filename'>): Tool {
  const run: Tool['run'] = (code, filename, { original } = {}, files) => {
    const result = stripFile(code, { filename, modules }, files);
    // If the code has been compiled, a warning must still give the line that the author sees.
    const ofOriginal =
      original && result.map
        ? tryOrUndefined(() =>
            stripFile(original.code, { filename: original.filename, modules }, files),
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
    run: skippingDeepCode(run),
  };
}
