// The host under Node, Bun and Deno.
import { copyOf } from '../api/context';
import { createLibrary } from '../api/library';
import { kind } from '../catalogue/built-in-type';
import { entries } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import type { Check } from '../language/realm';
import { overAssert } from '../hosts/from-node-assert';
import { memberMaker } from '../node-assert/member';
import { compile } from './codegen/compile';
import { ownLoop } from './codegen/loop';
import { extrasOf } from './extras';
import { requote, type ReadFile } from './quote-call';
import type * as rare from './lazy';
import { shortlister } from './kind-candidates';
import { sparer } from './skip-known-failure';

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
    [name]: memberMaker(AssertionError)(name, (call, args) => loadRare()[name](call, args)),
  };
  return createLibrary(
    copyOf({
      AssertionError,
      requote: requote.bind(undefined, readFile),
      spare: sparer(AssertionError),
      ...extrasOf(loadRare),
    }),
    {
      ...overAssert(assert, () => lacking),
      entries: { ...entries, promise: kind(isPromise) },
      compile,
      ownLoop,
      shortlister: shortlister.bind(undefined, isPromise),
    },
  );
}
