// The host under Node, Bun and Deno.
import { createContext } from '../api/context';
import { createLibrary } from '../api/library';
import { classType } from '../catalogue/built-in-type';
import { builtInTypes } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import type { Check } from '../language/realm';
import { hostFromNodeAssert } from '../hosts/from-node-assert';
import { createMemberFactory } from '../node-assert/member';
import { compile } from './codegen/compile';
import { createArrayScan } from './codegen/loop';
import { extrasOf } from './extras';
import { requote, type ReadFile } from './quote-call';
import type * as rare from './lazy';
import { createKindFilter } from './kind-candidates';
import { createFailureSkipper } from './skip-known-failure';

/** What the entry point has imported, in its own module format. */
export interface Builtins {
  readonly assert: { readonly AssertionError: unknown };
  readonly util: { readonly types: { readonly isPromise: Check } };
}

export function createForNode(
  { assert, util }: Builtins,
  readFile: ReadFile,
  loadRare: () => typeof rare,
): object {
  const { isPromise } = util.types;
  const AssertionError = assert.AssertionError as ErrorClass;
  const name = 'partialDeepStrictEqual';
  const lacking = {
    [name]: createMemberFactory(AssertionError)(name, (call, args) => loadRare()[name](call, args)),
  };
  return createLibrary(
    createContext({
      AssertionError,
      requote: requote.bind(undefined, readFile),
      skipKnownFailure: createFailureSkipper(AssertionError),
      ...extrasOf(loadRare),
    }),
    {
      ...hostFromNodeAssert(assert, () => lacking),
      builtInTypes: { ...builtInTypes, promise: classType(isPromise) },
      compile,
      createArrayScan,
      createKindFilter: createKindFilter.bind(undefined, isPromise),
    },
  );
}
