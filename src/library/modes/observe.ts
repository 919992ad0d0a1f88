// The host's own assertions can only throw. These catch their failures and report them.
import type { Caller, ErrorClass, Report } from '../failure/error';
import { explainedCall, type Explaining } from '../failure/explaining';
import { framesAt, restack } from '../failure/stack';
import { isFunction, type Members } from '../language/realm';

export interface Thrower {
  readonly AssertionError: ErrorClass;
  /** Mends a message of `ok` that quotes its caller, which was the wrapper. */
  readonly requote?: (error: Error, frames: string) => void;
}

export const isAsyncMember = (name: string): boolean =>
  name === 'rejects' || name === 'doesNotReject';

export function watch(
  host: Thrower,
  report: Report,
  name: string,
  assertion: unknown,
  caller?: Caller,
): (...args: unknown[]) => unknown {
  function take(error: unknown, args: unknown[], frames: string, explained?: Explaining): void {
    let explanation: string | undefined;
    // An error that was given as the message is a failure too. Any other is the program's own.
    if (!args.includes(error)) {
      if (!(error instanceof host.AssertionError)) throw error;
      if (name === 'ok' && args.length > 0 && !explained) host.requote?.(error, frames);
      restack(error, frames);
      explanation = explained?.amend(error);
    }
    report(error as Error, frames, explanation);
  }

  return function watched(this: unknown, ...args: unknown[]): unknown {
    try {
      const result: unknown = Reflect.apply(assertion as Caller, this, args);
      if (!isAsyncMember(name)) return result;
      // By the time that it fails, the caller has left the stack.
      const frames = framesAt(watched);
      return (result as Promise<void>).catch((error) => take(error, args, frames));
    } catch (error) {
      const explained = explainedCall();
      take(error, args, framesAt(explained?.entry ?? caller ?? watched), explained);
    }
  };
}

/** Maps the assertions among a host's members, those that are methods of its classes too. */
export function mapAssertions(
  members: Members,
  map: (name: string, assertion: unknown) => unknown,
): Members {
  function mapMember(name: string, member: unknown): unknown {
    if (name !== 'Assert' && name !== 'CallTracker') {
      // A class or a constant that a later Node adds is no assertion.
      return isFunction(member) && !/^[A-Z]/.test(name) ? map(name, member) : member;
    }
    const Base = member as new () => object;
    const Mapped = { [name]: class extends Base {} }[name] as typeof Base;
    const methods = Base.prototype as Members;
    for (const key of Object.getOwnPropertyNames(methods)) {
      if (key !== 'constructor') (Mapped.prototype as Members)[key] = map(key, methods[key]);
    }
    return Mapped;
  }
  return Object.fromEntries(
    Object.keys(members).map((name) => [name, mapMember(name, members[name])]),
  );
}
