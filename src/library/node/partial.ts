// `partialDeepStrictEqual` for a Node that has none. It is a file of its own, loaded on first use.
import type { Caller, ErrorClass } from '../failure/error';
import { partialDeepStrictEqual } from '../standard/comparisons';
import { callOf } from '../standard/refute';

export const comparePartially = (
  AssertionError: ErrorClass,
  caller: Caller,
  args: unknown[],
): unknown => partialDeepStrictEqual(callOf(AssertionError, caller), args);
