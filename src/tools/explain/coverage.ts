// Decides whether the hook must do nothing, to keep node:test's coverage right. node:test counts by
// offsets in the code that ran, and reads source maps only with --enable-source-maps. Before Node 22
// it also misreads them, by one more character on each line.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';

const WARNING =
  'assert-prime: failures are not explained, as that would make the coverage wrong. To have both, use --enable-source-maps on Node 22 or later.';

/** Whether explaining would make the coverage wrong. If so, only the run's first process warns. */
export function wouldBreakCoverage({ env, execArgv, versions }: NodeJS.Process): boolean {
  const flags = [...execArgv, env.NODE_OPTIONS].join(' ');
  // This folder is the only sign of coverage that the runner's child processes get.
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
