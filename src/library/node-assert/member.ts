// From one of our methods to the function that a program calls.
import type { Caller, ErrorClass } from '../failure/error';
import { captureFrames } from '../failure/stack';
import { withName, withoutPrototype } from '../language/properties';
import { isAsyncMember } from '../modes/observe';
import { createCall, type Method, type Options } from './fail';

/** It gives the same function each time for one name. */
export type MemberFactory = (name: string, method: Method) => Caller;

/** The options of each `Assert`. */
export const instanceOptions = new WeakMap<object, Options>();

export function createMemberFactory(AssertionError: ErrorClass): MemberFactory {
  const cache = withoutPrototype<Record<string, Caller>>({});
  return (name, method) => {
    const isAsync = isAsyncMember(name);
    function member(this: object, ...args: unknown[]): unknown {
      // By the time that a promise has settled, the caller has left the stack.
      const frames = isAsync ? captureFrames(member) : undefined;
      // No tail call: JavaScriptCore would drop this frame, at which the stack is cut.
      const result = method(
        createCall(AssertionError, member, instanceOptions.get(this), frames),
        args,
      );
      return result;
    }
    return (cache[name] ??= withName(member, name));
  };
}
