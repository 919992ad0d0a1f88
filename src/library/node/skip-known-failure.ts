// Node's comparisons take long to word a failure. Given an error for a message, they just throw that.
import * as catalogue from '../catalogue';
import type { ErrorClass } from '../failure/error';
import type { Method, NodeAssertSupport } from '../modes/observe';

const keepsPlace = (value: unknown): boolean =>
  catalogue.regexp.check(value) && /[gy]/.test((value as RegExp).flags);

export const createFailureSkipper =
  (AssertionError: ErrorClass): NodeAssertSupport['skipKnownFailure'] =>
  (name, assertion, isKnown): Method | undefined => {
    // The others may not be run twice.
    const isMatch = /match$/i.test(name);
    if (!isMatch && !/equal$/i.test(name)) return undefined;
    const token = new AssertionError({ message: name });
    return function spared(this: unknown, ...args: unknown[]): void {
      try {
        if (args.length >= 2 && !(isMatch && keepsPlace(args[1])))
          return void assertion.call(this, args[0], args[1], token);
      } catch (error) {
        if (error !== token) throw error;
        if (isKnown()) return;
      }
      assertion.apply(this, args);
    };
  };
