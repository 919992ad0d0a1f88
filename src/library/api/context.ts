// The little that one copy of the module needs before any of its members is made.
import {
  createRaise,
  createEnhancedErrorClass,
  throwError,
  type ErrorClass,
  type Raise,
  type FailureHandler,
} from '../failure/error';
import { preview, type Formatter } from '../failure/preview';
import type { AnyRecord } from '../language/realm';
import type { NodeAssertSupport } from '../modes/observe';
import { noop } from '../modes/no-ops';
import { readSettings, type Settings } from '../modes/settings';
import { createWarner } from '../modes/warn';
import { createAssertion, type FailureOptions } from '../registry/forms';
import type { MethodFactory } from '../registry/registry';

export interface Context extends NodeAssertSupport {
  readonly EnhancedAssertionError: ErrorClass;
  /** Gives a warning of a failure. */
  readonly emitWarning?: (error: Error, detail: string) => void;
  /** Shows a value under `reveal`. */
  readonly format: Formatter;
  readonly settings: Settings;
  readonly report: FailureHandler;
  /** The named exports that were made before the whole: loose, then strict. The whole takes them over. */
  readonly exportCache: [Map<string, unknown>, Map<string, unknown>];
  /** Each brings one named export up to date. */
  readonly exportUpdaters: (() => void)[];
  api?: AnyRecord;
}

/** What sets one object that has the whole API apart from the others. */
export interface Mode {
  readonly strict: boolean;
  readonly enabled: boolean;
  readonly report: FailureHandler;
}

export const createExportCache = (): Context['exportCache'] => [new Map(), new Map()];

export const createContext = (
  host: NodeAssertSupport & Partial<Context>,
  settings: Settings = readSettings(),
): Context => ({
  format: preview,
  ...host,
  EnhancedAssertionError:
    host.EnhancedAssertionError ?? createEnhancedErrorClass(host.AssertionError),
  settings,
  report: settings.warn && settings.enabled ? createWarner(host.emitWarning) : throwError,
  exportCache: createExportCache(),
  exportUpdaters: [],
});

/** The flavour that an import gives. */
export const defaultMode = ({ settings, report }: Context, strict: boolean): Mode => ({
  strict,
  enabled: settings.enabled,
  report,
});

export const createModeRaise = (context: Context, { report }: Mode): Raise =>
  createRaise(context.EnhancedAssertionError, context.settings.reveal && context.format, report);

export function createAssertionFactory(context: Context, mode: Mode): MethodFactory {
  const voice: FailureOptions = {
    raise: createModeRaise(context, mode),
    style: mode.strict ? 'detailed' : 'brief',
  };
  return ({ type, form }) => (mode.enabled ? createAssertion(type, form, voice) : noop);
}
