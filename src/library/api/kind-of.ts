// `kindOf`. Of some fifty kinds, it tries only the few that a value of that make can have.
import type { Entries, Entry } from '../catalogue/entry';
import {
  askClasses,
  isFunction,
  isReference,
  typedArrayName,
  type Members,
} from '../language/realm';
import type { Type } from '../registry/type';
import { passes, type Types } from './kinds';

interface Kind {
  readonly name: string;
  readonly check: Entry['check'];
}

/** The kinds for values that share a prototype, a tag and a brand. */
interface Shortlist {
  readonly tag: unknown;
  readonly brand: unknown;
  readonly kinds: Kind[];
}

export function kindFinder(entries: Entries, types: Types): (value: unknown) => string {
  const all = Object.keys(entries).flatMap((name): Kind[] =>
    entries[name]?.isKind ? [{ name, check: entries[name].check }] : [],
  );
  const isPromise = (entries.promise as Entry).check;
  const shortlists = new WeakMap<object, Shortlist>();

  /** What the engine knows of a value, whatever its prototype. */
  function brandOf(value: Members): string | boolean {
    if (isFunction(value)) return 'class';
    return ArrayBuffer.isView(value) ? (typedArrayName(value) ?? 'view') : isPromise(value);
  }

  /** This value may be a broken one, so a kind is also listed if it has the name of a class or of the tag. */
  function listFor(value: Members, tag: unknown, brand: unknown): Kind[] {
    const clues = [tag, brand, brand === 'Uint8Array' && 'buffer'];
    askClasses(value, ({ name }) => void clues.push(name));
    const names = clues.map((clue) => typeof clue === 'string' && clue.toLowerCase());
    return all.filter(({ name, check }) => names.includes(name.toLowerCase()) || check(value));
  }

  function candidatesOf(value: Members): Kind[] {
    try {
      // An array is the second kind, and a stream needs no class.
      if (Array.isArray(value) || value.pipe) return all;
      const prototype = (Object.getPrototypeOf(value) as object | null) ?? all;
      const tag = value[Symbol.toStringTag];
      const brand = brandOf(value);
      const known = shortlists.get(prototype);
      if (known && known.tag === tag && known.brand === brand) return known.kinds;
      const kinds = listFor(value, tag, brand);
      shortlists.set(prototype, { tag, brand, kinds });
      return kinds;
    } catch {
      return all;
    }
  }

  function firstOf(kinds: Kind[], value: Members): string {
    for (const { name, check } of kinds) {
      if (!check(value)) continue;
      // The program may have given the name another meaning, which the value has to pass as well.
      const type = types.get(name) as Type;
      if (type.check === check || passes(type, value)) return name;
      if (kinds !== all) return firstOf(all, value);
    }
    return isFunction(value) ? 'func' : 'object';
  }

  return (value) => {
    if (isReference(value)) return firstOf(candidatesOf(value), value);
    if (value === null) return 'null';
    if (Number.isNaN(value)) return 'nan';
    return typeof value === 'boolean' ? 'bool' : typeof value;
  };
}
