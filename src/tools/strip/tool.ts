import { tryOrUndefined } from '../../library/introspection';
import { moduleNames, type FileOptions } from '../source/options';
import type { Result, Tool } from '../source/tool';
import { strip } from './strip';

export const createStripTool = ({ modules }: Omit<FileOptions, 'filename'>): Tool => ({
  name: 'assert-prime-strip',
  modules: moduleNames(modules),
  isForBuildsOnly: true,
  run(code, filename, { written } = {}): Result {
    const result = strip(code, { filename, modules });
    if (!written || !result.map) return result;
    // A warning must give the line that the author sees.
    const own = tryOrUndefined(() => strip(written.code, { filename: written.filename, modules }));
    return own?.map ? { ...result, warnings: own.warnings } : result;
  },
});
