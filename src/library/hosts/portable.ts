// The host in browsers and workers. It imports nothing, and generates no code.
import type { Host } from '../api/host';
import { builtInTypes } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import { tryOrUndefined, type AnyRecord } from '../language/realm';
import { createAssert } from '../node-assert';
import { AssertionError as OwnError } from '../node-assert/error';
import { createMemberFactory, type MemberFactory } from '../node-assert/member';
import type { Method } from '../node-assert/fail';
import { hostFromNodeAssert } from './from-node-assert';

/** Where Node's members come from: the runtime if it has them, and else our own methods. */
export interface AssertSource {
  readonly native: AnyRecord | undefined;
  readonly AssertionError: ErrorClass;
}

export function findAssertSource(): AssertSource {
  // A bundle for no platform in particular may still run where there is a node:assert.
  const native = tryOrUndefined(() => globalThis.process.getBuiltinModule('node:assert')) as
    AnyRecord | undefined;
  const AssertionError = (native?.AssertionError as ErrorClass | undefined) ?? OwnError;
  return { native, AssertionError };
}

export const nodeMember = (
  { native }: AssertSource,
  toMember: MemberFactory,
  name: string,
  method: Method,
): unknown => native?.[name] ?? toMember(name, method);

export function createPortableHost(
  { native, AssertionError }: AssertSource,
  toMember: MemberFactory = createMemberFactory(AssertionError),
): Host {
  const own = createAssert(AssertionError, toMember);
  return {
    ...hostFromNodeAssert(native ?? own, (strict) => (strict ? (own.strict as AnyRecord) : own)),
    builtInTypes,
  };
}
