// Turns the implementation of an assertion (a `Method`) into the function that a program calls.
import type { Caller, ErrorClass } from '../failure/error';
import { captureFrames } from '../failure/stack';
import { withName, withoutPrototype } from '../language/properties';
import { isAsyncMember } from '../modes/map-assertions';
import { createCall, type Method, type Options } from './fail';

/** Returns the same function each time that it is called with the same name. */
export type MemberFactory = (name: string, method: Method) => Caller;

/** The options of each instance of `Assert`. */
export const instanceOptions = new WeakMap<object, Options>();

export function createMemberFactory(AssertionError: ErrorClass): MemberFactory {
  const cache = withoutPrototype<Record<string, Caller>>({});
  return (name, method) => {
    const isAsync = isAsyncMember(name);
    function member(this: object, ...args: unknown[]): unknown {
      // The stack is captured now, because the caller is no longer on it when the promise settles.
      const frames = isAsync ? captureFrames(member) : undefined;
      // This must not be a tail call. JavaScriptCore would drop this function's frame, which marks
      // where the error's stack is cut.
      const result = method(
        createCall(AssertionError, member, instanceOptions.get(this), frames),
        args,
      );
      return result;
    }
    return (cache[name] ??= withName(member, name));
  };
}
