// From one of our methods to the function that a program calls.
import type { Caller, ErrorClass } from '../failure/error';
import { framesAt } from '../failure/stack';
import { bare } from '../language/properties';
import { isAsyncMember } from '../modes/observe';
import { callOf, type Method, type Options } from './fail';

/** It gives the same function each time for one name. */
export type ToMember = (name: string, method: Method) => Caller;

/** The options of each `Assert`. */
export const optionsOf = new WeakMap<object, Options>();

export function memberMaker(AssertionError: ErrorClass): ToMember {
  const made = bare<Record<string, Caller>>({});
  return (name, method) => {
    const isAsync = isAsyncMember(name);
    function member(this: object, ...args: unknown[]): unknown {
      // By the time that a promise has settled, the caller has left the stack.
      const frames = isAsync ? framesAt(member) : undefined;
      // No tail call: JavaScriptCore would drop this frame, at which the stack is cut.
      const result = method(callOf(AssertionError, member, optionsOf.get(this), frames), args);
      return result;
    }
    return (made[name] ??= Object.defineProperty(member, 'name', bare({ value: name })));
  };
}
