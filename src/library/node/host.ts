// The host under Node, Bun and Deno.
import { copyOf } from '../api/copy';
import { createLibrary } from '../api/library';
import { kind } from '../catalogue/entry';
import { entries } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import type { Check } from '../language/realm';
import { overAssert } from '../hosts/over-assert';
import { memberMaker } from '../standard/member';
import { compile } from './codegen/compile';
import { ownLoop } from './codegen/loop';
import { extrasOf } from './extras';
import { requote, type ReadFile } from './quote';
import type * as rare from './rare';
import { shortlister } from './shortlist';
import { sparer } from './spare';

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
