import { catalogue } from '../catalogue';
import { isFunction, type Members } from '../language/realm';
import type { Caller, Raise } from '../failure/error';
import { requireArgument } from '../failure/misuse';
import { findFaults } from './judge';
import type { SpecNode } from './node';
import { Parser, type Scope } from './parse';
import type { SpecTools } from './spec';

type Guard = (value: unknown, caller: Caller) => void;

export function defend(
  scope: Scope,
  { checkOf }: SpecTools,
  raise: Raise,
  fn: unknown,
  specs: unknown,
  returns: unknown,
): Caller {
  requireArgument(isFunction(fn), 'fn', 'a function');
  requireArgument(Array.isArray(specs), 'specs', 'an array');

  function createGuard(node: SpecNode, label: string): Guard {
    const check = checkOf(node);
    return (value: unknown, caller: Caller): void => {
      if (check(value)) return;
      const [fault] = findFaults(node, value, 1);
      if (fault) raise(fault, label, 'located', caller);
    };
  }

  const guards = Array.from(specs, (spec, index) =>
    createGuard(new Parser(scope, 'specs').parse(spec, index), `arguments[${index}]`),
  );
  const guardResult =
    returns === undefined
      ? undefined
      : createGuard(new Parser(scope, 'returns').parse(returns), 'result');

  function settled(result: unknown): unknown {
    guardResult?.(result, settled);
    return result;
  }

  const defended = function (this: unknown, ...args: unknown[]): unknown {
    for (let index = 0; index < guards.length; index++) guards[index]?.(args[index], defended);
    const target = new.target as unknown;
    const result: unknown = target
      ? Reflect.construct(fn, args, target === defended ? fn : (target as Caller))
      : Reflect.apply(fn, this, args);
    if (!guardResult) return result;
    if (catalogue.thenable.check(result)) return (result as PromiseLike<unknown>).then(settled);
    guardResult(result, defended);
    return result;
  };

  // With the switch off the program gets `fn` itself, so it must see the same members here.
  defended.prototype = (fn as unknown as Members).prototype;
  Object.defineProperties(defended, { name: { value: fn.name }, length: { value: fn.length } });
  return Object.setPrototypeOf(defended, fn) as Caller;
}
