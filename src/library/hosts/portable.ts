// The host in browsers and workers. It imports nothing, and generates no code.
import type { Host } from '../api/host';
import { entries } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import { attempt, type Members } from '../language/realm';
import { createAssert } from '../node-assert';
import { AssertionError as OwnError } from '../node-assert/error';
import { memberMaker, type ToMember } from '../node-assert/member';
import type { Method } from '../node-assert/fail';
import { overAssert } from './from-node-assert';

/** Where Node's members come from: the runtime if it has them, and else our own methods. */
export interface Standard {
  readonly native: Members | undefined;
  readonly AssertionError: ErrorClass;
}

export function findStandard(): Standard {
  // A bundle for no platform in particular may still run where there is a node:assert.
  const native = attempt(() => globalThis.process.getBuiltinModule('node:assert')) as
    Members | undefined;
  const AssertionError = (native?.AssertionError as ErrorClass | undefined) ?? OwnError;
  return { native, AssertionError };
}

export const standardMember = (
  { native }: Standard,
  toMember: ToMember,
  name: string,
  method: Method,
): unknown => native?.[name] ?? toMember(name, method);

export function portableHost(
  { native, AssertionError }: Standard,
  toMember: ToMember = memberMaker(AssertionError),
): Host {
  const own = createAssert(AssertionError, toMember);
  return {
    ...overAssert(native ?? own, (strict) => (strict ? (own.strict as Members) : own)),
    entries,
  };
}
