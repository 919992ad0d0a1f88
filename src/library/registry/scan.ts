// Finds the first bad element of an array, for the `arrayOf` forms.
import * as catalogue from '../catalogue';
import type { Check } from '../language/values';
import { safeRead, UNREADABLE } from '../failure/describe';

export const ALL_PASS = -1;
export const NOT_AN_ARRAY = -2;

/** Returns the index of the first bad element, or one of the two constants above. */
export type Scan = (list: unknown) => number;

/** An element that cannot be read, because a getter or a proxy throws, counts as bad. */
export function scanSafely(list: unknown, check: Check): number {
  const length = catalogue.array.check(list) && safeRead(list, 'length');
  if (typeof length !== 'number') return NOT_AN_ARRAY;
  for (let index = 0; index < length; index++) {
    const element = safeRead(list, index);
    if (element === UNREADABLE || !check(element)) return index;
  }
  return ALL_PASS;
}

/** Generates a faster scan, or returns `undefined` where generated code is forbidden. */
export type CreateArrayScan = (check: Check, safeScan: Scan) => Scan | undefined;

/** Holds the scan of one type, which is created on first use. */
export class Scanner {
  constructor(
    private readonly check: Check,
    private readonly createFastScan: CreateArrayScan | undefined,
  ) {}

  /**
   * The first call replaces this method with an own property, which V8 treats as a constant and
   * inlines.
   */
  scan(list: unknown): number {
    const { check } = this;
    const safeScan: Scan = (value) => scanSafely(value, check);
    this.scan = this.createFastScan?.(check, safeScan) ?? safeScan;
    return this.scan(list);
  }
}
