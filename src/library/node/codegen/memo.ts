// The helpers that generated code calls at run time, for recursive specs and for values that
// contain the same object many times.
import type { Check } from '../../language/values';
import { MAX_CHEAP_STEPS, DEPTH_LIMIT } from '../../spec/node';
import { ResultCache } from '../../spec/result-cache';

/**
 * Abandons the generated code, which catches this and runs the interpreter instead. It throws no
 * `Error`: a new one would cost a stack trace, and Node 22 aborts under `--build-snapshot` if it
 * finds a shared one whose stack was never read.
 */
export function bailOut(): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- see above
  throw 'too deep for generated code';
}

/**
 * Stops a compiled spec from checking the same object twice. It creates its cache only when a
 * check has been costly, so small values cause no allocation.
 */
export class Memo {
  /** The number of steps done so far. Generated loops add to it. */
  steps = 0;
  private depth = 0;
  private cache: ResultCache<boolean> | undefined;

  /** Wraps a check that may be given the same value many times. */
  memoise(check: Check, size: number): Check {
    const cost = Math.min(size, MAX_CHEAP_STEPS + 1);
    return (value: unknown): boolean => {
      const cached = this.cache?.get(check, value);
      if (cached !== undefined) return cached;
      const stepsBefore = this.steps;
      this.steps += cost;
      const passed = check(value);
      if (this.steps - stepsBefore > MAX_CHEAP_STEPS)
        (this.cache ??= new ResultCache()).set(check, value, passed);
      return passed;
    };
  }

  /** Wraps a recursive check. It leaves a cyclic or very deep value to the interpreter. */
  limitRecursion(check: Check, levels: number): Check {
    const inProgress: unknown[] = [];
    let count = 0;
    return (value: unknown): boolean => {
      for (let index = 0; index < count; index++) if (inProgress[index] === value) bailOut();
      if ((this.depth += levels) > DEPTH_LIMIT) bailOut();
      inProgress[count++] = value;
      try {
        return check(value);
      } finally {
        inProgress[--count] = undefined;
        this.depth -= levels;
      }
    };
  }

  /** Wraps the root check, so that no result is kept from one call to the next. */
  withFreshState(check: Check, levels: number): Check {
    return (value: unknown): boolean => {
      const { steps, depth, cache } = this;
      this.depth = levels;
      this.cache = undefined;
      try {
        return check(value);
      } finally {
        this.steps = steps;
        this.depth = depth;
        this.cache = cache;
      }
    };
  }
}
