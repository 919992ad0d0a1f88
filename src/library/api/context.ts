// The little that one copy of the module needs before any of its members is made.
import {
  createRaise,
  enhance,
  throwIt,
  type ErrorClass,
  type Raise,
  type Report,
} from '../failure/error';
import { preview, type Show } from '../failure/preview';
import type { Members } from '../language/realm';
import type { Thrower } from '../modes/observe';
import { noop } from '../modes/no-ops';
import { readSettings, type Settings } from '../modes/settings';
import { createWarner } from '../modes/warn';
import { assertionOf, type Voice } from '../registry/forms';
import type { Render } from '../registry/registry';

export interface Copy extends Thrower {
  readonly EnhancedAssertionError: ErrorClass;
  /** Gives a warning of a failure. */
  readonly emitter?: (error: Error, detail: string) => void;
  /** Shows a value under `reveal`. */
  readonly show: Show;
  readonly settings: Settings;
  readonly report: Report;
  /** The named exports that were made before the whole: loose, then strict. The whole takes them over. */
  readonly early: [Map<string, unknown>, Map<string, unknown>];
  /** Each brings one named export up to date. */
  readonly followers: (() => void)[];
  whole?: Members;
}

/** What sets one object that has the whole API apart from the others. */
export interface Flavour {
  readonly strict: boolean;
  readonly on: boolean;
  readonly report: Report;
}

export const copyOf = (
  host: Thrower & Partial<Copy>,
  settings: Settings = readSettings(),
): Copy => ({
  show: preview,
  ...host,
  EnhancedAssertionError: host.EnhancedAssertionError ?? enhance(host.AssertionError),
  settings,
  report: settings.warn && settings.enabled ? createWarner(host.emitter) : throwIt,
  early: [new Map<string, unknown>(), new Map<string, unknown>()],
  followers: [],
});

/** The flavour that an import gives. */
export const flavourOf = ({ settings, report }: Copy, strict: boolean): Flavour => ({
  strict,
  on: settings.enabled,
  report,
});

export const raiseOf = (copy: Copy, { report }: Flavour): Raise =>
  createRaise(copy.EnhancedAssertionError, copy.settings.reveal && copy.show, report);

export function renderOf(copy: Copy, flavour: Flavour): Render {
  const voice: Voice = {
    raise: raiseOf(copy, flavour),
    style: flavour.strict ? 'detailed' : 'brief',
  };
  return ({ type, form }) => (flavour.on ? assertionOf(type, form, voice) : noop);
}
