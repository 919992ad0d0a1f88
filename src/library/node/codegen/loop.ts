import type { Check } from '../../language/values';
import { ALL_PASS, NOT_AN_ARRAY, type Scan } from '../../registry/scan';
import { fallBack, generate } from './generate';
import { CONDITIONS, writeCountingLoop } from './snippets';

/** Generates the `arrayOf` loop of one type. In V8, a loop that all types share is several times slower. */
export function createArrayScan(check: Check, safeScan: Scan): Scan | undefined {
  const condition = CONDITIONS.get(check)?.('element');
  const step = `element = list[i]; if (!(${condition ?? 'check(element)'})) return i;`;
  // If the loop throws, the safe scan runs again. It treats an unreadable element as a failure, and
  // lets an error from the check itself through.
  const source = [
    'return (list) => { try {',
    `if (!Array.isArray(list)) return ${NOT_AN_ARRAY};`,
    `const n = list.length; if (typeof n !== 'number') return ${NOT_AN_ARRAY};`,
    `let element; ${writeCountingLoop(step, condition !== undefined)} return ${ALL_PASS};`,
    '} catch (error) { return fallBack(error, safeScan, list); } }',
  ].join('');
  return generate<Scan>({ check, safeScan, fallBack }, source);
}
