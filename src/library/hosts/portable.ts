// The hosts in browsers and workers. They import nothing from Node, and generate no code.
import { createContext, type Context } from '../api/context';
import type { ExportState } from '../api/export-state';
import type { AssertHost } from '../api/host';
import { createDefaultExport } from '../api/create-module';
import { builtInTypes } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import { preview } from '../failure/preview';
import { tryOrUndefined, type AnyRecord } from '../language/values';
import type { ReportFailures } from '../modes/report-failures';
import { createWarner } from '../modes/warn';
import { createNodeAssert } from '../node-assert';
import { AssertionError as OwnAssertionError, setErrorFormatter } from '../node-assert/error';
import type { Method } from '../node-assert/fail';
import { createMemberFactory, type MemberFactory } from '../node-assert/member';
import { hostFromNodeAssert } from './from-node-assert';

/** Where Node's members come from: the runtime if it has them, and otherwise our implementation. */
export interface AssertSource {
  readonly native: AnyRecord | undefined;
  readonly AssertionError: ErrorClass;
}

export function findAssertSource(): AssertSource {
  // A bundle that was built for no particular platform may still run under Node.
  const native = tryOrUndefined(() => globalThis.process.getBuiltinModule('node:assert')) as
    AnyRecord | undefined;
  const AssertionError = (native?.AssertionError as ErrorClass | undefined) ?? OwnAssertionError;
  return { native, AssertionError };
}

/** One of Node's assertions, for a named export. */
export const nodeMember = (
  { native }: AssertSource,
  toMember: MemberFactory,
  name: string,
  method: Method,
): unknown => native?.[name] ?? toMember(name, method);

export function createPortableHost(
  { native, AssertionError }: AssertSource,
  toMember: MemberFactory = createMemberFactory(AssertionError),
): AssertHost {
  const own = createNodeAssert(AssertionError, toMember);
  return hostFromNodeAssert(native ?? own, (strict) => (strict ? (own.strict as AnyRecord) : own));
}

export const createPortableContext = (AssertionError: ErrorClass): Context =>
  createContext({ AssertionError, format: preview, createWarner });

/** Every export but `invariant` needs this context, so it gives our `AssertionError` its formatter. */
export function createMainContext(AssertionError: ErrorClass): Context {
  setErrorFormatter(preview);
  return createPortableContext(AssertionError);
}

export const createPortableDefaultExport = (
  context: Context,
  host: AssertHost,
  reportFailures: ReportFailures,
  state: ExportState,
): object => createDefaultExport(context, { ...host, builtInTypes, reportFailures }, state);
