// The helper that explained code calls at run time. tools/explain/instrument.ts shows the call.
import { throwError, type Caller } from '../failure/error';
import { CHANNEL, type Channel, type ExplainedCall } from '../failure/explained-call';
import { recoverFalsyError } from '../failure/falsy';
import { captureFrames } from '../failure/stack';
import { joinLines, joinParagraphs, NEWLINE } from '../language/lines';
import { withoutPrototype } from '../language/properties';
import { isError } from '../language/realm';
import { tryOrUndefined, isFunction, type AnyRecord } from '../language/values';
import { addToStack, removeHelperFrames, replaceMessage } from './amend';
import { describeDifference, type DisplayOptions } from './describe-difference';
import { findComparedPairs, formatRows, type CallDescription } from './call-description';

/** `values` has the call's `count` arguments, and then the captured parts. */
type Details = [count: number, description: string, ...values: unknown[]];

/**
 * Explained code names these members, and may be cached or published and then run with a later
 * version of this library. So their names and arguments must not change.
 */
export interface Helper {
  /** `member` is empty if `receiver` itself is called. */
  (isSure: unknown, receiver: unknown, member: string, ...details: Details): unknown;
  /** `same`, `apart` and `unsure` say whether a comparison is sure to pass. */
  same(a: unknown, b: unknown): boolean;
  apart(a: unknown, b: unknown): boolean;
  unsure(): boolean;
  /** Returns its argument. Explained code passes each value that it assigns through this. */
  itself(value: unknown): unknown;
}

function openChannel(): Channel {
  const globals = globalThis as { [CHANNEL]?: Channel };
  if (!globals[CHANNEL]) Reflect.defineProperty(globals, CHANNEL, withoutPrototype({ value: {} }));
  return globals[CHANNEL] ?? {};
}

/** Whether two values are sure to be unequal by both `==` and `===`. It converts neither. */
function areSurelyUnequal(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return (a == null) !== (b == null);
  return typeof a === typeof b && a !== b && a === a;
}

// An error is explained once, though it may be thrown again or pass through an enclosing call.
const handled = new WeakSet<object>();

/**
 * The explained call in progress.
 * The library finds it on the channel if it reports without throwing.
 */
class ActiveCall implements ExplainedCall {
  constructor(
    readonly entry: Caller,
    private readonly display: DisplayOptions,
    private readonly args: unknown[],
    private readonly description: string,
    private readonly values: unknown[],
  ) {}

  amend(error: Error): string | undefined {
    if (handled.has(error)) return undefined;
    handled.add(error);
    return tryOrUndefined(() => {
      const description = JSON.parse(this.description) as CallDescription;
      const isTruth = description.names.length === 0;
      const { code, generatedMessage } = error as unknown as AnyRecord;
      // Any other error comes from the program's own code, such as a getter of a compared value.
      if (!isTruth && code !== 'ERR_ASSERTION' && error.name !== 'AssertionError') return undefined;
      const captured = this.values.slice(this.args.length);
      const lines = [
        description.heading,
        ...formatRows(description, captured, this.entry, this.display.format),
      ];
      const notes = findComparedPairs(description, this.args, captured, this.entry, error).map(
        (each) => tryOrUndefined(() => joinLines(describeDifference(each, this.display))) ?? '',
      );
      const text = joinParagraphs(
        [joinLines([...new Set(lines)]), ...new Set(notes)].filter(Boolean),
      );
      if (isTruth && generatedMessage && (this.args[1] ?? null) === null)
        return void replaceMessage(error, text);
      addToStack(error, text);
      return NEWLINE + text + NEWLINE + NEWLINE;
    });
  }
}

export function createHelper(display: DisplayOptions): Helper {
  const channel = openChannel();
  let result: unknown;
  // After the helper has made the real call, the program calls this stub to get the result.
  const stub = (): unknown => {
    const given = result;
    result = undefined;
    return given;
  };

  function callAssertion(
    receiver: unknown,
    member: string,
    count: number,
    description: string,
    ...values: unknown[]
  ): unknown {
    const assertion = member ? (receiver as AnyRecord)[member] : receiver;
    if (!isFunction(assertion)) {
      throw new TypeError(
        `${(JSON.parse(description) as CallDescription).callee} is not a function`,
      );
    }
    const args = values.slice(0, count);
    const outer = channel.call;
    const call = (channel.call = new ActiveCall(helper, display, args, description, values));
    try {
      result = Reflect.apply(assertion, member ? receiver : undefined, args);
      return member ? { [member]: stub } : stub;
    } catch (thrown) {
      const error = recoverFalsyError(thrown, assertion, args, helper);
      // An error that was given as the message is thrown as it is.
      if (isError(error) && !args.includes(error) && !handled.has(error)) {
        tryOrUndefined(removeHelperFrames.bind(undefined, error, captureFrames(helper)));
        call.amend(error);
      }
      return throwError(error);
    } finally {
      channel.call = outer;
    }
  }

  function helper(isSure: unknown, receiver: unknown, member: string, ...rest: Details): unknown {
    // If the call itself is a mistake, `callAssertion` throws the error in the words of the source.
    if (isSure && (member ? receiver : typeof receiver === 'function')) return receiver;
    // This must not be a tail call: JavaScriptCore would drop the frame at which the stack is cut.
    const given = callAssertion(receiver, member, ...rest);
    return given;
  }
  return Object.assign(helper, {
    same: Object.is,
    apart: areSurelyUnequal,
    unsure: () => false,
    itself: (value: unknown) => value,
  });
}
