import { catalogue } from '../catalogue';
import { isFunction, type Members } from '../catalogue/realm';
import type { Caller, Raise } from '../failure/error';
import { requireArgument } from '../failure/misuse';
import type { Type } from '../registry/type';
import { checkOf } from './check';
import type { SpecNode } from './node';
import { Parser } from './parse';
import { findFaults } from './walk';

type Guard = (value: unknown, caller: Caller) => void;

function createGuard(node: SpecNode, label: string, raise: Raise): Guard {
  const check = checkOf(node);
  return (value: unknown, caller: Caller): void => {
    if (check(value)) return;
    const [fault] = findFaults(node, value, 1);
    if (fault) raise(fault, label, 'located', caller);
  };
}

export function defend(
  types: ReadonlyMap<string, Type>,
  raise: Raise,
  fn: unknown,
  specs: unknown,
  returns: unknown,
): Caller {
  requireArgument(isFunction(fn), 'fn', 'a function');
  requireArgument(Array.isArray(specs), 'specs', 'an array');
  const guards = Array.from(specs, (spec, index) =>
    createGuard(new Parser(types, 'specs').parse(spec, index), `arguments[${index}]`, raise),
  );
  const guardResult =
    returns === undefined
      ? undefined
      : createGuard(new Parser(types, 'returns').parse(returns), 'result', raise);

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
