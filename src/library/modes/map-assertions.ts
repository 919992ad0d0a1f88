import { isFunction, type Members } from '../language/realm';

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
