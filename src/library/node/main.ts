// Creates `assert-prime` under Node, Bun and Deno, on top of the runtime's own `node:assert`.
import { createDefaultExport } from '../api/create-module';
import { classType } from '../catalogue/built-in-type';
import { builtInTypes } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import type { Check } from '../language/values';
import { hostFromNodeAssert } from '../hosts/from-node-assert';
import { withName } from '../language/properties';
import { createReportFailures } from '../modes/report-failures';
import { partialDeepStrictEqual as comparePartially } from '../node-assert/comparisons';
import { createCall } from '../node-assert/fail';
import { compile } from './codegen/compile';
import { createArrayScan } from './codegen/loop';
import { createNodeContext } from './context';
import { createKindFilter } from './kind-candidates';
import { quoteCall, type ReadFile } from './quote-call';
import { createFailureSkipper } from './skip-known-failure';

/** Node's modules. Each entry point imports them in its own module format. */
export interface Builtins {
  readonly assert: { readonly AssertionError: unknown };
  readonly util: { readonly types: { readonly isPromise: Check } };
}

export function createForNode({ assert, util }: Builtins, readFile: ReadFile): object {
  const { isPromise } = util.types;
  const AssertionError = assert.AssertionError as ErrorClass;
  // A library such as zone.js may replace the global `Promise` with one that is not native.
  const isAnyPromise: Check = (value) =>
    isPromise(value) || (value instanceof Promise && !isPromise(Promise.resolve()));
  /** For the versions of Node that do not have it. */
  function partialDeepStrictEqual(...args: unknown[]): void {
    comparePartially(createCall(AssertionError, partialDeepStrictEqual), args);
  }
  const fallbacks = {
    partialDeepStrictEqual: withName(partialDeepStrictEqual, 'partialDeepStrictEqual'),
  };
  return createDefaultExport(createNodeContext(AssertionError), {
    ...hostFromNodeAssert(assert, () => fallbacks),
    builtInTypes: { ...builtInTypes, promise: classType(isAnyPromise) },
    reportFailures: createReportFailures({
      AssertionError,
      quoteCall: quoteCall.bind(undefined, readFile),
      skipKnownFailure: createFailureSkipper(AssertionError),
    }),
    compileSpec: compile,
    createArrayScan,
    createKindFilter: createKindFilter.bind(undefined, isPromise),
  });
}
