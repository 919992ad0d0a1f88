import type { Check } from '../../catalogue/built-in-type';
import { ALL_PASS, NOT_AN_ARRAY, type Scan } from '../../registry/scan';
import { generate } from './generate';
import { CONDITIONS, writeCountingLoop } from './snippets';

/** A loop that all types share is several times slower than one of each type's own. */
export function createArrayScan(check: Check, safeScan: Scan): Scan | undefined {
  const condition = CONDITIONS.get(check)?.('element');
  const step = `element = list[i]; if (!(${condition ?? 'check(element)'})) return i;`;
  // After a throw, the careful scan tells a hostile array (a failure) from a broken check (rethrown).
  const source = `return (list) => {
    try {
      if (!Array.isArray(list)) return ${NOT_AN_ARRAY};
      const n = list.length;
      if (typeof n !== 'number') return ${NOT_AN_ARRAY};
      let element;
      ${writeCountingLoop(step, condition !== undefined)}
      return ${ALL_PASS};
    } catch {
      return safeScan(list);
    }
  }`;
  return generate<Scan>({ check, safeScan }, source);
}
