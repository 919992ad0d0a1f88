// A mode is what sets `assert`, `assert.strict`, `assert.always` and an observer apart. The functions
// here make one assertion obey a mode.
import { createRaise, throwError, type FailureHandler } from '../failure/error';
import { applyOffSwitch, applyOffSwitchToForm } from '../modes/off-switch';
import type { ReportFailures } from '../modes/report-failures';
import { createAssertion, knownAssertions, type FailureOptions } from '../registry/forms';
import type { MethodFactory } from '../registry/registry';
import type { Context } from './context';

export interface Mode {
  readonly strict: boolean;
  readonly enabled: boolean;
  /** Throws the error of a failure, warns of it, or passes it to an observer's handler. */
  readonly report: FailureHandler;
}

/** The mode of the `assert` that a program imports. */
export const defaultMode = ({ settings, report }: Context, strict: boolean): Mode => ({
  strict,
  enabled: settings.enabled,
  report,
});

/** Tells apart the modes that throw or warn. */
export const toModeKey = ({ strict, enabled, report }: Mode): string =>
  `${strict} ${enabled} ${report === throwError}`;

export function createAssertionFactory(context: Context, mode: Mode): MethodFactory {
  const options: FailureOptions = {
    raise: createRaise(context, mode.report),
    style: mode.strict ? 'detailed' : 'brief',
  };
  return (member) => {
    const assertion = createAssertion(member.type, member.form, options);
    knownAssertions.set(assertion, member);
    return applyOffSwitchToForm(mode, assertion);
  };
}

/** The host's assertions can only throw, so a mode that does anything else must wrap them. */
export const needsWrapper = ({ enabled, report }: Mode): boolean =>
  enabled && report !== throwError;

/** Takes `ok`, `deepEqual` or another of the host's assertions. */
export const applyMode = (
  mode: Mode,
  reportFailures: ReportFailures,
  name: string,
  assertion: unknown,
): unknown =>
  needsWrapper(mode)
    ? reportFailures(mode.report, name, assertion)
    : applyOffSwitch(mode, name, assertion);
