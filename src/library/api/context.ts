// The settings and error classes of an entry point. They are kept separate from the module and its
// table of types, so that a bundle which imports one assertion needs nothing else.
import {
  createEnhancedErrorClass,
  throwError,
  type ErrorClass,
  type ErrorSettings,
  type FailureHandler,
} from '../failure/error';
import type { Formatter } from '../failure/preview';
import { readSettings, type Settings } from '../modes/settings';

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
}

export const createContext = (
  options: ContextOptions,
  settings: Settings = readSettings(),
): Context => ({
  ...options,
  EnhancedAssertionError:
    options.EnhancedAssertionError ?? createEnhancedErrorClass(options.AssertionError),
  settings,
  reveal: settings.reveal && options.format,
  report: settings.warn ? options.createWarner() : throwError,
});
