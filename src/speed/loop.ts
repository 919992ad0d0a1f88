import type { Check } from '../catalogue/entry';
import { ALL_PASS, NOT_AN_ARRAY, type Scan } from '../registry/scan';
import { generate } from './generate';

// After a throw, the careful scan tells a hostile array (a failure) from a broken check (rethrown).
const OWN_LOOP = `return (list) => {
  try {
    if (!Array.isArray(list)) return ${NOT_AN_ARRAY};
    const length = list.length;
    if (typeof length !== 'number') return ${NOT_AN_ARRAY};
    for (let index = 0; index < length; index++)
      if (!check(list[index])) return index;
    return ${ALL_PASS};
  } catch {
    return careful(list);
  }
}`;

/** A loop that all types share is several times slower than one of each type's own. */
export const ownLoop = (check: Check, careful: Scan): Scan | undefined =>
  generate<Scan>({ check, careful }, OWN_LOOP);
