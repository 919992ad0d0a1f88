// Creates `assert-prime` under Node, Bun and Deno, on top of the runtime's own `node:assert`.
import { createLibrary } from '../api/library';
import { classType } from '../catalogue/built-in-type';
import { builtInTypes } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import type { Check } from '../language/values';
import { hostFromNodeAssert } from '../hosts/from-node-assert';
import { withName } from '../language/properties';
import { createArrayScan } from './codegen/loop';
import { createNodeContext } from './context';
import { createKindFilter } from './kind-candidates';
import type { LazyModules } from './lazy-modules';
import type { ReadFile } from './quote-call';

/** Node's modules. Each entry point imports them in its own module format. */
export interface Builtins {
  readonly assert: { readonly AssertionError: unknown };
  readonly util: { readonly types: { readonly isPromise: Check } };
}

export function createForNode(
  { assert, util }: Builtins,
  readFile: ReadFile,
  lazy: LazyModules,
): object {
  const { isPromise } = util.types;
  const AssertionError = assert.AssertionError as ErrorClass;
  /** For the versions of Node that do not have it. */
  function partialDeepStrictEqual(...args: unknown[]): void {
    const details = lazy.details();
    details.partialDeepStrictEqual(
      details.createCall(AssertionError, partialDeepStrictEqual),
      args,
    );
  }
  const fallbacks = {
    partialDeepStrictEqual: withName(partialDeepStrictEqual, 'partialDeepStrictEqual'),
  };
  return createLibrary(createNodeContext(AssertionError, lazy), {
    ...hostFromNodeAssert(assert, () => fallbacks),
    builtInTypes: { ...builtInTypes, promise: classType(isPromise) },
    reportFailures: (...args) =>
      lazy.reporting().createNodeReportFailures(AssertionError, readFile)(...args),
    createSpecEngine(options) {
      const { createSpecEngine, compile } = lazy.specs();
      return createSpecEngine(options, compile);
    },
    createArrayScan,
    createKindFilter: createKindFilter.bind(undefined, isPromise),
  });
}
