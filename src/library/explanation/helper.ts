// What explained code calls. tools/explain/instrument.ts shows how.
import { throwError, type Caller } from '../failure/error';
import { CHANNEL, type Channel, type ExplainedCall } from '../failure/explaining';
import { captureFrames } from '../failure/stack';
import { withoutPrototype } from '../language/properties';
import { tryOrUndefined, isError, isFunction, type AnyRecord } from '../language/realm';
import { NODE_MEMBERS } from '../registry/names';
import { addBeside, dropHelper, replaceMessage } from './amend';
import { contrast, type View } from './contrast';
import { comparedIn, rowsOf, type Wording } from './wording';

/** `values` has the call's `count` arguments, and then what it caught. `member` is empty if `holder` itself is called. */
type Details = [member: string, count: number, wording: string, ...values: unknown[]];

export interface Helper {
  (isSure: unknown, holder: unknown, ...details: Details): unknown;
  same(a: unknown, b: unknown): boolean;
  apart(a: unknown, b: unknown): boolean;
  unsure(): boolean;
  itself(value: unknown): unknown;
}

function openChannel(): Channel {
  const holder = globalThis as { [CHANNEL]?: Channel };
  if (!holder[CHANNEL]) Reflect.defineProperty(holder, CHANNEL, withoutPrototype({ value: {} }));
  return holder[CHANNEL] ?? {};
}

/** Whether two values are unequal, loosely too, as far as can be told without converting either. */
function apart(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return (a == null) !== (b == null);
  return typeof a === typeof b && a !== b && a === a;
}

// An error may be thrown again, through the same call or one around it.
const handled = new WeakSet<object>();

class Call implements ExplainedCall {
  constructor(
    readonly entry: Caller,
    private readonly view: View,
    private readonly args: unknown[],
    private readonly wording: string,
    private readonly values: unknown[],
  ) {}

  amend(error: Error): string | undefined {
    if (handled.has(error)) return undefined;
    handled.add(error);
    return tryOrUndefined(() => {
      const wording = JSON.parse(this.wording) as Wording;
      const isTruth = wording.names.length === 0;
      const { code, generatedMessage, operator } = error as unknown as AnyRecord;
      // A comparison runs the program's getters, which may throw.
      if (!isTruth && code !== 'ERR_ASSERTION' && error.name !== 'AssertionError') return undefined;
      const caught = this.values.slice(this.args.length);
      const lines = [wording.heading, ...rowsOf(wording, caught, this.entry, this.view.show)];
      const notes = comparedIn(wording, this.args, caught, this.entry, String(operator)).map(
        (each) => tryOrUndefined(() => contrast(each, this.view).join('\n')),
      );
      const text = [[...new Set(lines)].join('\n'), ...new Set(notes)].filter(Boolean).join('\n\n');
      if (isTruth && generatedMessage && (this.args[1] ?? null) === null)
        return void replaceMessage(error, text);
      addBeside(error, text);
      return `\n${text}\n\n`;
    });
  }
}

export function helperOf(view: View): Helper {
  const channel = openChannel();
  let result: unknown;
  // The program's own call goes to this, once the helper has made the real one.
  const standIn = (): unknown => {
    const given = result;
    result = undefined;
    return given;
  };
  for (const name of NODE_MEMBERS) (standIn as unknown as AnyRecord)[name] = standIn;

  function perform(
    holder: unknown,
    member: string,
    count: number,
    wording: string,
    ...values: unknown[]
  ): unknown {
    const assertion = member ? (holder as AnyRecord)[member] : holder;
    if (!isFunction(assertion)) {
      throw new TypeError(`${(JSON.parse(wording) as Wording).callee} is not a function`);
    }
    const args = values.slice(0, count);
    const outer = channel.call;
    const call = (channel.call = new Call(helper, view, args, wording, values));
    try {
      result = Reflect.apply(assertion, member ? holder : undefined, args);
      return standIn;
    } catch (error) {
      // An error that was given as the message is thrown as it is.
      if (isError(error) && !args.includes(error) && !handled.has(error)) {
        tryOrUndefined(dropHelper.bind(undefined, error, captureFrames(helper)));
        call.amend(error);
      }
      return throwError(error);
    } finally {
      channel.call = outer;
    }
  }

  function helper(isSure: unknown, holder: unknown, ...details: Details): unknown {
    if (isSure && holder) return holder;
    // No tail call: JavaScriptCore would drop this frame, at which the stack is cut.
    const given = perform(holder, ...details);
    return given;
  }
  return Object.assign(helper, {
    same: Object.is,
    apart,
    unsure: () => false,
    itself: (value: unknown) => value,
  });
}
