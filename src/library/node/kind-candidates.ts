// Of some fifty kinds, `kindOf` need try only the few that a value of that make can have.
import type { Kind } from '../api/kinds';
import {
  searchClasses,
  isFunction,
  typedArrayName,
  type Check,
  type AnyRecord,
} from '../language/realm';

/** The kinds for values that share a prototype, a tag and a brand. */
interface Candidates {
  readonly tag: unknown;
  readonly brand: unknown;
  readonly kinds: Kind[];
}

export function createKindFilter(isPromise: Check, all: Kind[]): (value: AnyRecord) => Kind[] {
  const candidatesByPrototype = new WeakMap<object, Candidates>();

  /** What the engine knows of a value, whatever its prototype. */
  function readBrand(value: AnyRecord): string | boolean {
    if (isFunction(value)) return 'class';
    return ArrayBuffer.isView(value) ? (typedArrayName(value) ?? 'view') : isPromise(value);
  }

  /** This value may be a broken one, so a kind is also listed if it has the name of a class or of the tag. */
  function listCandidates(value: AnyRecord, tag: unknown, brand: unknown): Kind[] {
    const hints = [tag, brand, brand === 'Uint8Array' && 'buffer'];
    searchClasses(value, ({ name }) => void hints.push(name));
    const names = hints.map((hint) => typeof hint === 'string' && hint.toLowerCase());
    return all.filter(({ name, check }) => names.includes(name.toLowerCase()) || check(value));
  }

  return (value) => {
    try {
      // An array is the second kind, and a stream needs no class.
      if (Array.isArray(value) || value.pipe) return all;
      const prototype = (Object.getPrototypeOf(value) as object | null) ?? all;
      const tag = value[Symbol.toStringTag];
      const brand = readBrand(value);
      const known = candidatesByPrototype.get(prototype);
      if (known && known.tag === tag && known.brand === brand) return known.kinds;
      const kinds = listCandidates(value, tag, brand);
      candidatesByPrototype.set(prototype, { tag, brand, kinds });
      return kinds;
    } catch {
      return all;
    }
  };
}
