// Makes `kindOf` faster. There are about fifty kinds, but values with the same prototype can only be
// of a few of them, so those few are cached.
import type { Kind } from '../api/kinds';
import { searchClasses, typedArrayName } from '../language/realm';
import { isFunction, type Check, type AnyRecord } from '../language/values';

/** The possible kinds of values that have the same prototype, `Symbol.toStringTag` and brand. */
interface Candidates {
  readonly tag: unknown;
  readonly brand: unknown;
  readonly kinds: Kind[];
}

export function createKindFilter(isPromise: Check, all: Kind[]): (value: AnyRecord) => Kind[] {
  const candidatesByPrototype = new WeakMap<object, Candidates>();

  /** A brand is the engine's own record of what a value is, which a changed prototype does not affect. */
  function readBrand(value: AnyRecord): string | boolean {
    if (isFunction(value)) return 'class';
    return ArrayBuffer.isView(value) ? (typedArrayName(value) ?? 'view') : isPromise(value);
  }

  /**
   * This value may fail a check that later values of its class pass. So a kind is also listed if it
   * has the name of the tag, or of a class in the prototype chain.
   */
  function listCandidates(value: AnyRecord, tag: unknown, brand: unknown): Kind[] {
    const hints = [tag, brand, brand === 'Uint8Array' && 'buffer'];
    searchClasses(value, ({ name }) => void hints.push(name));
    const names = hints.map((hint) => typeof hint === 'string' && hint.toLowerCase());
    return all.filter(({ name, check }) => names.includes(name.toLowerCase()) || check(value));
  }

  return (value) => {
    try {
      // An array matches early in the full list anyway, and an object of any class can be a stream.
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
