// The named exports of the ES modules for bundlers, which scripts/wrappers.ts writes. Each export is
// built from only the parts that it needs, so that a bundler can drop the rest of the library.
import type { BuiltInType } from '../catalogue/built-in-type';
import type { ParameterisedCheck } from '../catalogue/parameters';
import { createRaise, type Raise } from '../failure/error';
import type { AnyRecord } from '../language/values';
import { applyOffSwitch } from '../modes/off-switch';
import type { ReportFailures } from '../modes/report-failures';
import type { Form } from '../registry/names';
import { createTypeFactory } from '../registry/type';
import type { Context } from './context';
import type { ExportState } from './export-state';
import { applyMode, createAssertionFactory, defaultMode, toModeKey, type Mode } from './mode';
import { createParameterisedAssertion } from './parameterised';

type ExportFactory = (context: Context, mode: Mode, name: string) => unknown;

type Update = (value: unknown) => void;

const readMember = (assert: unknown, strict: boolean, name: string): unknown =>
  ((strict ? (assert as AnyRecord).strict : assert) as AnyRecord)[name];

/**
 * Returns an export's value, which is always the default export's member, whichever is made first.
 * It calls `update` later if a program registers a type of that name.
 */
export function createExport(
  state: ExportState,
  strict: boolean,
  name: string,
  create: () => unknown,
  update: Update,
): unknown {
  const read = (): unknown => readMember(state.assert, strict, name);
  state.updaters.push(() => update(read()));
  return state.assert ? read() : create();
}

/** Returns a `createExport` for the exports that depend on the mode. */
export function createExporter(
  context: Context,
  state: ExportState,
  strict: boolean,
): (name: string, create: ExportFactory, update: Update) => unknown {
  const mode = defaultMode(context, strict);
  const members = new Map<string, unknown>();
  state.named.set(toModeKey(mode), members);
  return (name, create, update) => {
    const createMember = (): unknown => members.set(name, create(context, mode, name)).get(name);
    return createExport(state, strict, name, createMember, update);
  };
}

export const typeAssertion =
  (typeName: string, builtInType: BuiltInType, form: Form): ExportFactory =>
  (context, mode, name) => {
    const type = createTypeFactory(undefined)(typeName, builtInType);
    return createAssertionFactory(context, mode)({ name, form, type });
  };

/** For an assertion of our own that is not the form of a type, such as `must`. */
export const ownAssertion =
  (create: (raise: Raise) => unknown): ExportFactory =>
  (context, mode, name) =>
    applyOffSwitch(mode, name, create(createRaise(context, mode.report)));

export const parameterisedAssertion = (definition: ParameterisedCheck): ExportFactory =>
  ownAssertion((raise) => createParameterisedAssertion(definition, true, raise));

/** For `ok`, `deepEqual` and Node's other assertions. */
export const hostAssertion =
  (assertion: unknown, reportFailures: ReportFailures): ExportFactory =>
  (_context, mode, name) =>
    applyMode(mode, reportFailures, name, assertion);

export const errorClass: ExportFactory = (context, _mode, name) => context[name as keyof Context];

export const enabledFlag: ExportFactory = (_context, { enabled }) => enabled;

/** For a member such as `register` or `spec`, which needs the registry and so all of the library. */
export const defaultExportMember =
  (defaultExport: object): ExportFactory =>
  (_context, { strict }, name) =>
    readMember(defaultExport, strict, name);
