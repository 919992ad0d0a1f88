import { isFunction, type AnyRecord } from '../language/values';

/** Whether this member of `node:assert` returns a promise. */
export const isAsyncMember = (name: string): boolean =>
  name === 'rejects' || name === 'doesNotReject';

/** A later Node may add a class or a constant to `node:assert`, which must stay as it is. */
export const isAssertion = (name: string, member: unknown): member is object =>
  isFunction(member) && !/^[A-Z]/.test(name);

/** Replaces each assertion among a host's members, including the methods of `Assert` and `CallTracker`. */
export function mapAssertions(
  members: AnyRecord,
  map: (name: string, assertion: unknown) => unknown,
): AnyRecord {
  function mapMember(name: string, member: unknown): unknown {
    if (name !== 'Assert' && name !== 'CallTracker') {
      return isAssertion(name, member) ? map(name, member) : member;
    }
    const Base = member as new () => object;
    const Mapped = { [name]: class extends Base {} }[name] as typeof Base;
    const methods = Base.prototype as AnyRecord;
    for (const key of Object.getOwnPropertyNames(methods)) {
      if (key !== 'constructor') (Mapped.prototype as AnyRecord)[key] = map(key, methods[key]);
    }
    return Mapped;
  }
  return Object.fromEntries(
    Object.keys(members).map((name) => [name, mapMember(name, members[name])]),
  );
}
