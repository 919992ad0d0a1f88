// Node's comparisons take long to build a message, which is wasted on a failure that `warn` has
// already reported. When the message argument is an error, Node throws it and builds nothing.
import * as catalogue from '../catalogue';
import type { ErrorClass } from '../failure/error';
import type { Method, ReportingOptions } from '../modes/report-failures';

/** A global or sticky pattern remembers where it stopped, so a second test could give another result. */
const isStatefulPattern = (value: unknown): boolean =>
  catalogue.regexp.check(value) && /[gy]/.test((value as RegExp).flags);

export const createFailureSkipper =
  (AssertionError: ErrorClass): ReportingOptions['skipKnownFailure'] =>
  (name, assertion, isAlreadyReported): Method | undefined => {
    // Only comparisons are safe to repeat: `throws` and `rejects` call the program's function.
    const isMatch = /match$/i.test(name);
    if (!isMatch && !/equal$/i.test(name)) return undefined;
    const placeholder = new AssertionError({ message: name });
    return function skipKnownFailure(this: unknown, ...args: unknown[]): void {
      try {
        if (args.length >= 2 && !(isMatch && isStatefulPattern(args[1]))) {
          return void assertion.call(this, args[0], args[1], placeholder);
        }
      } catch (error) {
        if (error !== placeholder) throw error;
        if (isAlreadyReported()) return;
      }
      // The failure is new, so the assertion runs again to build its real error.
      assertion.apply(this, args);
    };
  };
