// The table of types, and the rules for which names a new type may take.
import { classicTypes } from '../catalogue/lists';
import { quote, requireArgument } from '../failure/arguments';
import { areSameLists } from '../language/values';
import { FORMS, memberName, type Form } from './names';
import type { Type } from './type';

/** One form of one type, under the name that it has on the target. */
export interface Member {
  readonly name: string;
  readonly type: Type;
  readonly form: Form;
}

const isRegistered = (type: Type): boolean => type.custom !== undefined;

/**
 * A program may register its own type under the name of a built-in one, so that adding a built-in
 * type never breaks a program. Only the classic types cannot be replaced.
 */
const isReplaceable = (type: Type): boolean =>
  !isRegistered(type) && !Object.hasOwn(classicTypes, type.name);

const haveSameSources = (a: Type, b: Type): boolean =>
  areSameLists(a.custom?.sources ?? [], b.custom?.sources ?? []);

export function refuseName(type: Type, name: string = type.name, hint: string = ''): never {
  throw new TypeError(
    `Cannot register ${quote(type.name)}: the name ${quote(name)} is already used.${hint}`,
  );
}

/** The types of one target, and their members by name. */
export class TypeTable {
  readonly types: Map<string, Type>;
  readonly members: Map<string, Member>;

  constructor(original?: TypeTable) {
    this.types = new Map(original?.types);
    this.members = new Map(original?.members);
  }

  /** Returns the members that these types would add, or throws if a name is taken. It changes nothing. */
  plan(
    types: Type[],
    forms: readonly Form[],
    isTaken: (name: string) => boolean,
    replace: boolean,
  ): Member[] {
    const planned = new Map<string, Member>();
    for (const type of types) {
      const earlier = this.types.get(type.name);
      const isRepeat = earlier !== undefined && haveSameSources(earlier, type) && !replace;
      const replaces =
        earlier !== undefined && (isReplaceable(earlier) || (replace && isRegistered(earlier)));
      requireArgument(type.name, 'name', 'a non-empty string');
      // `await` would treat a target that has a `then` method as a promise.
      if (type.name === 'then') refuseName(type);
      if (earlier && !isRepeat && !replaces) {
        refuseName(
          type,
          type.name,
          isRegistered(earlier) ? ' To replace it, pass { replace: true }.' : '',
        );
      }

      for (const form of FORMS) {
        const name = memberName(type.name, form);
        const owner = (planned.get(name) ?? this.members.get(name))?.type;
        // Every existing form of a replaced type is replaced too, so that none keeps the old check.
        const isWanted = forms.includes(form) || (replaces && owner === earlier);
        if (!isWanted || (isRepeat && owner === earlier)) continue;
        if (owner ? !isReplaceable(owner) && !(replaces && owner === earlier) : isTaken(name)) {
          refuseName(type, name);
        }
        planned.set(name, { name, type: isRepeat ? earlier : type, form });
      }
    }
    return [...planned.values()];
  }

  add(member: Member): void {
    this.types.set(member.type.name, member.type);
    this.members.set(member.name, member);
  }
}
