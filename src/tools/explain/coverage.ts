// node:test counts coverage by offsets in the text that ran, and reads source maps only under a flag.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../library/door';

const WARNING =
  'assert-prime: failures are not explained, as that would make the coverage wrong. Add --enable-source-maps to have both.';

/** Whether explaining would spoil the figures of this run. It warns once for all of the run's processes. */
export function wouldSpoilCoverage({
  env,
  execArgv,
}: Pick<NodeJS.Process, 'env' | 'execArgv'>): boolean {
  const flags = [...execArgv, env.NODE_OPTIONS].join(' ');
  // The runner tells its children of coverage only by this folder.
  const folder = /[\\/]node-coverage-\w+$/.test(env.NODE_V8_COVERAGE ?? '')
    ? env.NODE_V8_COVERAGE
    : undefined;
  const isCounting = folder !== undefined || flags.includes('--experimental-test-coverage');
  if (!isCounting || flags.includes('--enable-source-maps')) return false;
  const isFirst = folder
    ? attempt(() => (writeFileSync(join(folder, 'assert-prime'), '', { flag: 'wx' }), true))
    : !execArgv.includes('--test') || /test-isolation[= ]none/.test(flags);
  if (isFirst) process.emitWarning(WARNING);
  return true;
}
