import type { BuiltInTypes } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/values';
import type { ReportFailures } from '../modes/report-failures';
import type { CreateArrayScan } from '../registry/scan';
import type { Compile } from '../spec';
import type { CreateKindFilter } from './kinds';

/** The members that every host has. */
export type HostName = 'ok' | 'fail' | 'AssertionError';

/** Where `assert()` itself, `ok`, `deepEqual` and the like come from. */
export interface AssertHost {
  /** Whether there is a loose mode, with assert-plus's messages, beside the strict one. */
  readonly hasLooseMode: boolean;
  /** Returns a new function that acts as `assert(value, message)`. */
  createAssertFunction(strict: boolean): object;
  getMembers(strict: boolean): AnyRecord;
}

/** All that differs between the entry points, and between Node and a browser. */
export interface Host extends AssertHost {
  readonly builtInTypes: BuiltInTypes;
  /** Makes one of the host's assertions pass its failures to a handler, for `warn` and `observe`. */
  readonly reportFailures: ReportFailures;
  /** Makes compiled specs faster. No result depends on it. */
  readonly compileSpec?: Compile;
  /** Makes `arrayOfX` faster. No result depends on it. */
  readonly createArrayScan?: CreateArrayScan;
  /** Makes `kindOf` faster. No result depends on it. */
  readonly createKindFilter?: CreateKindFilter;
}
