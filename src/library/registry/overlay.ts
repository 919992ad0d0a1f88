// A proxy that looks like `assert` or `assert.not`, but has other assertions. `observe` returns one.
// It makes each assertion on first use, so creating it costs little.
import { withoutPrototype } from '../language/properties';
import type { AnyRecord } from '../language/values';
import { noop } from '../modes/no-ops';
import type { MethodFactory } from './registry';
import type { Member, TypeTable } from './type-table';

/**
 * A member comes from `createMethod` if it is a form of a type, or else from `members`, or else from
 * `base`. With `apply`, the overlay is a function.
 */
export function createOverlay(
  table: TypeTable,
  base: AnyRecord,
  createMethod: MethodFactory,
  members: AnyRecord,
  apply?: ProxyHandler<object>['apply'],
): object {
  const methods = new Map<Member, unknown>();
  // What the program changes goes to the proxy's own target, so that `base` stays as it is.
  const target = apply ? noop.bind(undefined) : {};
  const changed = new Set<PropertyKey>();

  function read(name: PropertyKey): unknown {
    const member = table.members.get(name as string);
    if (member && !methods.has(member)) methods.set(member, createMethod(member));
    return (member && methods.get(member)) || (Object.hasOwn(members, name) ? members : base)[name];
  }

  const isInherited = (name: PropertyKey): boolean =>
    !changed.has(name) && Object.isExtensible(target) && Object.hasOwn(base, name);

  function describe(name: PropertyKey): PropertyDescriptor {
    const enumerable = Object.prototype.propertyIsEnumerable.call(base, name);
    return withoutPrototype({ value: read(name), enumerable, writable: true, configurable: true });
  }

  /** Copies a member to the target, where the program is about to change it. */
  function copyToTarget(name: PropertyKey): object {
    if (isInherited(name)) Reflect.defineProperty(target, name, describe(name));
    changed.add(name);
    return target;
  }

  const handler: ProxyHandler<object> = {
    apply,
    get: (_, name) => (changed.has(name) ? (target as AnyRecord)[name] : read(name)),
    has: (_, name) => isInherited(name) || name in target,
    ownKeys: () => [
      ...new Set([...Reflect.ownKeys(base).filter(isInherited), ...Reflect.ownKeys(target)]),
    ],
    getOwnPropertyDescriptor: (_, name) =>
      isInherited(name) ? describe(name) : Reflect.getOwnPropertyDescriptor(target, name),
    defineProperty: (_, name, fields) => Reflect.defineProperty(copyToTarget(name), name, fields),
    deleteProperty: (_, name) => Reflect.deleteProperty(copyToTarget(name), name),
    preventExtensions(): boolean {
      Reflect.ownKeys(base).forEach(copyToTarget);
      return Reflect.preventExtensions(target);
    },
  };
  return new Proxy(target, withoutPrototype(handler));
}
