// Creates the `assert` that `observe` returns, which passes failures to the program's handler. A program
// may make one for each request, so its methods are made on first use, and nothing here keeps it alive.
import { throwError } from '../failure/error';
import { defineLazy } from '../language/properties';
import type { AnyRecord } from '../language/values';
import { createOverlay } from '../registry/overlay';
import { createMembers, createNotParts } from './members';
import { createAssertionFactory, type Mode } from './mode';
import type { Module } from './module';

export function createObserver(module: Module, mode: Mode): object {
  const { context, host, registry } = module;
  const base = module.getAssert({ ...mode, report: throwError }) as AnyRecord;
  const members: AnyRecord = {};
  // This avoids a tail call: JavaScriptCore would drop the frame at which the stack is cut.
  const apply = (_target: object, _this: unknown, args: unknown[]): void => void call(...args);
  const call = host.reportFailures(mode.report, 'ok', base, apply);
  const createAssertion = createAssertionFactory(context, mode);
  const observer = createOverlay(registry.table, base, createAssertion, members, apply);
  defineLazy(members, 'strict', () =>
    mode.strict ? observer : createObserver(module, { ...mode, strict: true }),
  );
  defineLazy(members, 'always', () =>
    mode.enabled ? observer : createObserver(module, { ...mode, enabled: true }),
  );
  defineLazy(members, 'not', () =>
    createOverlay(registry.table, base.not as AnyRecord, ...createNotParts(module, mode)),
  );
  Object.assign(members, createMembers(module, mode, observer));
  return observer;
}
