// Our `assert.CallTracker`, for runtimes that have none. Its messages are the same as Node's,
// because programs match them.
import type { ErrorClass } from '../failure/error';
import { withName, withoutPrototype } from '../language/properties';
import { noop, trackedFunction } from '../modes/no-ops';
import { withCode, requireType, requireValue } from './arguments';

type Tracked = (...args: unknown[]) => unknown;

interface Call {
  readonly thisArg: unknown;
  readonly arguments: readonly unknown[];
}

interface Expectation {
  readonly name: string;
  readonly times: number;
  readonly origin: Error;
  calls: Call[];
}

interface Mismatch {
  message: string;
  actual: number;
  expected: number;
  operator: string;
  stack: Error;
}

const MAX_CALLS = 2 ** 32 - 1;

function requireCount(times: unknown): void {
  requireType(typeof times === 'number', 'expected', 'of type number', times);
  if (Number.isInteger(times) && times >= 1 && times <= MAX_CALLS) return;
  const range = Number.isInteger(times) ? `>= 1 && <= ${MAX_CALLS}` : 'an integer';
  const message = `The value of "expected" is out of range. It must be ${range}. Received ${times}`;
  throw withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
}

const toMismatch = ({ name, times, origin, calls }: Expectation): Mismatch => ({
  message: `Expected the ${name} function to be executed ${times} time(s) but was executed ${calls.length} time(s).`,
  actual: calls.length,
  expected: times,
  operator: name,
  stack: origin,
});

export function createCallTracker(AssertionError: ErrorClass): unknown {
  class CallTracker {
    readonly #expectations = new Map<unknown, Expectation>();

    calls(fn?: Tracked | number, count: number = 1): Tracked {
      if ((globalThis as { process?: { _exiting?: boolean } }).process?._exiting) {
        const message = 'Cannot call function in process exit handler';
        throw withCode(new Error(message), 'ERR_UNAVAILABLE_DURING_EXIT');
      }
      const times = typeof fn === 'number' ? fn : count;
      requireCount(times);
      const original = trackedFunction(fn);
      const name = (original !== noop && original.name) || 'calls';
      const expectation: Expectation = { name, times, origin: new Error(), calls: [] };
      // A proxy keeps the function's name, length and properties.
      const tracked = new Proxy(
        original,
        withoutPrototype({
          apply(target: Tracked, thisArg: unknown, args: unknown[]): unknown {
            expectation.calls.push(
              Object.freeze({ thisArg, arguments: Object.freeze(args.slice()) }),
            );
            return Reflect.apply(target, thisArg, args);
          },
        }),
      );
      this.#expectations.set(tracked, expectation);
      return tracked;
    }

    getCalls(tracked: Tracked): readonly Call[] {
      return Object.freeze(this.#getExpectation(tracked).calls.slice());
    }

    report(): Mismatch[] {
      const expectations = Array.from(this.#expectations.values());
      return expectations.filter(({ calls, times }) => calls.length !== times).map(toMismatch);
    }

    reset(tracked?: Tracked): void {
      const chosen = tracked === undefined ? this.#expectations : [this.#getExpectation(tracked)];
      chosen.forEach((expectation) => (expectation.calls = []));
    }

    verify(): void {
      const details = this.report();
      const { 0: first, 1: second } = details;
      if (!first) return;
      const message = second
        ? 'Functions were not called the expected number of times'
        : first.message;
      throw new AssertionError({ message, details } as { message: string });
    }

    #getExpectation(tracked: unknown): Expectation {
      const expectation = this.#expectations.get(tracked);
      requireValue(expectation, "The argument 'tracked' is not a tracked function", tracked);
      return expectation;
    }
  }
  return withName(CallTracker, 'CallTracker');
}
