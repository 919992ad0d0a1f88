// The settings and error classes of one instance of the module. They are kept separate from the
// table of types, so that a bundle which imports one assertion needs nothing else.
import {
  createEnhancedErrorClass,
  createRaise,
  throwError,
  type ErrorClass,
  type ErrorSettings,
  type FailureHandler,
} from '../failure/error';
import type { Formatter } from '../failure/preview';
import type { AnyRecord } from '../language/values';
import { noop } from '../modes/no-ops';
import { readSettings, type Settings } from '../modes/settings';
import { createAssertion, knownAssertions, type FailureOptions } from '../registry/forms';
import type { MethodFactory } from '../registry/registry';

/** What an entry point supplies. */
export interface ContextOptions {
  readonly AssertionError: ErrorClass;
  readonly EnhancedAssertionError?: ErrorClass;
  /** Prints a value under `reveal`. */
  readonly format: Formatter;
  /** Makes the failure handler for `warn`. */
  readonly createWarner: () => FailureHandler;
  /** Properties to add to the error of each type assertion. */
  readonly extraErrorFields?: object | undefined;
}

export interface Context extends ContextOptions, ErrorSettings {
  readonly EnhancedAssertionError: ErrorClass;
  readonly settings: Settings;
  /** What the imported module does with a failure: it throws, or under `warn` it warns. */
  readonly report: FailureHandler;
  /** The named exports that were made before the default export, which reuses them. */
  readonly exportCache: Record<'loose' | 'strict', Map<string, unknown>>;
  /** Each updates one named export, after a program has registered a type. */
  readonly exportUpdaters: (() => void)[];
  /** The default export, once it has been made. */
  api: AnyRecord | undefined;
}

/** What sets one variant of the API apart from the others. */
export interface Mode {
  readonly strict: boolean;
  readonly enabled: boolean;
  readonly report: FailureHandler;
}

export const createExportCache = (): Context['exportCache'] => ({
  loose: new Map(),
  strict: new Map(),
});

export const createContext = (
  options: ContextOptions,
  settings: Settings = readSettings(),
): Context => ({
  ...options,
  EnhancedAssertionError:
    options.EnhancedAssertionError ?? createEnhancedErrorClass(options.AssertionError),
  settings,
  reveal: settings.reveal && options.format,
  report: settings.warn && settings.enabled ? options.createWarner() : throwError,
  exportCache: createExportCache(),
  exportUpdaters: [],
  api: undefined,
});

/** The mode of the module that a program imports. */
export const defaultMode = ({ settings, report }: Context, strict: boolean): Mode => ({
  strict,
  enabled: settings.enabled,
  report,
});

export function createAssertionFactory(context: Context, mode: Mode): MethodFactory {
  const options: FailureOptions = {
    raise: createRaise(context, mode.report),
    style: mode.strict ? 'detailed' : 'brief',
  };
  return (member) => {
    if (!mode.enabled) return noop;
    const assertion = createAssertion(member.type, member.form, options);
    knownAssertions.set(assertion, member);
    return assertion;
  };
}
