import * as catalogue from '../catalogue';
import type { Check } from '../catalogue/built-in-type';
import { safeRead, UNREADABLE } from '../failure/describe';

export const ALL_PASS = -1;
export const NOT_AN_ARRAY = -2;

export type Scan = (list: unknown) => number;

function scanSafely(list: unknown, check: Check): number {
  const length = catalogue.array.check(list) && safeRead(list, 'length');
  if (typeof length !== 'number') return NOT_AN_ARRAY;
  for (let index = 0; index < length; index++) {
    const element = safeRead(list, index);
    if (element === UNREADABLE || !check(element)) return index;
  }
  return ALL_PASS;
}

/** Makes a faster loop than the careful one, where it can. */
export type CreateArrayScan = (check: Check, safeScan: Scan) => Scan | undefined;

/** Finds the first element of an array that fails a check. */
export class Scanner {
  constructor(
    private readonly check: Check,
    private readonly createFastScan: CreateArrayScan | undefined,
  ) {}

  /**
   * The first call settles which loop this type uses. It is stored as a property, which V8 treats
   * as a constant and inlines.
   */
  scan(list: unknown): number {
    const { check } = this;
    const safeScan: Scan = (value) => scanSafely(value, check);
    this.scan = this.createFastScan?.(check, safeScan) ?? safeScan;
    return this.scan(list);
  }
}
