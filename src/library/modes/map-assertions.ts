import { isFunction, type AnyRecord } from '../language/realm';

/** Maps the assertions among a host's members, those that are methods of its classes too. */
export function mapAssertions(
  members: AnyRecord,
  map: (name: string, assertion: unknown) => unknown,
): AnyRecord {
  function mapMember(name: string, member: unknown): unknown {
    if (name !== 'Assert' && name !== 'CallTracker') {
      // A class or a constant that a later Node adds is no assertion.
      return isFunction(member) && !/^[A-Z]/.test(name) ? map(name, member) : member;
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
