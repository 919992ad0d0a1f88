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
const isReplaceableBuiltIn = (type: Type): boolean =>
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
      requireArgument(type.name, 'name', 'a non-empty string');
      // `await` would treat a target that has a `then` method as a promise.
      if (type.name === 'then') refuseName(type);
      const earlier = this.types.get(type.name);
      const isRepeat = earlier !== undefined && haveSameSources(earlier, type) && !replace;
      const canReplace = (other: Type): boolean =>
        isReplaceableBuiltIn(other) || (replace && other === earlier && isRegistered(other));
      if (earlier && !isRepeat && !canReplace(earlier)) {
        const hint = isRegistered(earlier) ? ' To replace it, pass { replace: true }.' : '';
        refuseName(type, type.name, hint);
      }

      for (const form of FORMS) {
        const name = memberName(type.name, form);
        const owner = (planned.get(name) ?? this.members.get(name))?.type;
        const isEarlierForm = earlier !== undefined && owner === earlier;
        // A repeat keeps the forms that exist. A replacement takes them all, so that none keeps the old check.
        const isWanted = isEarlierForm ? !isRepeat : forms.includes(form);
        if (!isWanted) continue;
        const isFree = owner ? canReplace(owner) : !isTaken(name);
        if (!isFree) refuseName(type, name);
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
