// `assert.defend`, which wraps a function so that each call checks its arguments and its result.
import * as catalogue from '../catalogue';
import type { Caller, Raise } from '../failure/error';
import { requireArgument } from '../failure/arguments';
import type { Failure } from '../failure/message';
import { withoutPrototype } from '../language/properties';
import { globals, hasNativeCode, isNative, searchClasses } from '../language/realm';
import { tryOrUndefined, isFunction, type AnyRecord, type Check } from '../language/values';
import { noop } from '../modes/no-ops';
import { explainRejection } from './interpreter';
import type { SpecNode } from './node';
import { Parser } from './parse';
import { forwardStatics } from './private-statics';
import type { Scope } from './scope';

interface Guard {
  readonly check: Check;
  readonly fail: (value: unknown, caller: Caller) => void;
}

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

/** Whether a promise's `then` is the runtime's own, which may be the replacement that zone.js installs. */
const hasOrdinaryThen = (promise: AnyRecord): boolean =>
  hasNativeCode(promise.then) ||
  searchClasses(
    promise,
    (Class) =>
      (Class === globals.Promise || isNative(Class, 'Promise')) &&
      (Class.prototype as AnyRecord).then === promise.then,
  );

export function defend(
  scope: Scope,
  raise: Raise,
  fn: unknown,
  specs: unknown,
  returns: unknown,
): Caller {
  requireArgument(isFunction(fn), 'fn', 'a function');
  requireArgument(Array.isArray(specs), 'specs', 'an array');

  const createGuard = (node: SpecNode, label: string): Guard => ({
    check: scope.createCheck(node),
    fail(value, caller): void {
      raise(explainRejection(node, value, 1)[0] as Failure, label, 'located', caller);
    },
  });
  const guards = Array.from(specs, (spec, index) =>
    createGuard(new Parser(scope, 'specs').parse(spec, index), `arguments[${index}]`),
  );
  const resultGuard =
    returns !== undefined && createGuard(new Parser(scope, 'returns').parse(returns), 'result');

  function checkResult(result: unknown, caller: Caller = checkResult): unknown {
    if (resultGuard && !resultGuard.check(result)) resultGuard.fail(result, caller);
    return result;
  }

  const defended = function (this: unknown, ...args: unknown[]): unknown {
    for (let index = 0; index < guards.length; index++) {
      const { check, fail } = guards[index] as Guard;
      if (!check(args[index])) fail(args[index], defended);
    }
    const target = new.target as unknown;
    const result: unknown = target
      ? Reflect.construct(fn, args, target === defended ? fn : (target as Caller))
      : Reflect.apply(fn, this, args);
    if (!resultGuard) return result;
    if (!catalogue.thenable.check(result)) {
      checkResult(result, defended);
      return result;
    }
    // Only an ordinary promise is awaited. Calling any other `then` may start work: for example, a
    // query builder would run its query.
    const isOrdinary =
      scope.registry.table.types.get('promise')?.check(result) &&
      hasOrdinaryThen(result as AnyRecord);
    return isOrdinary ? (result as Promise<unknown>).then(checkResult) : result;
  };

  // When assertions are disabled, the program gets `fn` itself. The wrapper must therefore have the
  // same members as `fn`.
  defended.prototype = (fn as unknown as AnyRecord).prototype;
  for (const key of ['name', 'length'] as const)
    Object.defineProperty(defended, key, withoutPrototype({ value: fn[key] }));
  forwardStatics(fn, defended);

  const promisified = (fn as unknown as AnyRecord)[PROMISIFIED];
  if (isFunction(promisified)) {
    const value = function guarded(this: unknown, ...args: unknown[]): unknown {
      try {
        guards.forEach(({ check, fail }, index) => {
          // The promisified function is called without the callback, so that spec is skipped.
          const isCallback = index >= args.length && tryOrUndefined(() => check(noop));
          if (!isCallback && !check(args[index])) fail(args[index], guarded);
        });
      } catch (error) {
        return Promise.reject(error as Error);
      }
      return Reflect.apply(promisified, this, args);
    };
    Object.defineProperty(defended, PROMISIFIED, withoutPrototype({ value, configurable: true }));
  }
  return Object.setPrototypeOf(defended, fn) as Caller;
}
