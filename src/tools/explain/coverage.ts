// node:test counts coverage by offsets in the text that ran, and reads source maps only under a flag.
// Before Node 22 it misreads them, by one more character on each line.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';

const WARNING =
  'assert-prime: failures are not explained, as that would make the coverage wrong. To have both, use --enable-source-maps on Node 22 or later.';

/** Whether explaining would spoil the figures of this run. It warns once for all of the run's processes. */
export function wouldBreakCoverage({ env, execArgv, versions }: NodeJS.Process): boolean {
  const flags = [...execArgv, env.NODE_OPTIONS].join(' ');
  // The runner tells its children of coverage only by this folder.
  const folder = /[\\/]node-coverage-\w+$/.test(env.NODE_V8_COVERAGE ?? '')
    ? env.NODE_V8_COVERAGE
    : undefined;
  const isCounting = folder !== undefined || flags.includes('--experimental-test-coverage');
  const readsMaps = flags.includes('--enable-source-maps') && parseInt(versions.node) >= 22;
  if (!isCounting || readsMaps) return false;
  const isFirst = folder
    ? tryOrUndefined(() => (writeFileSync(join(folder, 'assert-prime'), '', { flag: 'wx' }), true))
    : !execArgv.includes('--test') || /test-isolation[= ]none/.test(flags);
  if (isFirst) process.emitWarning(WARNING);
  return true;
}
