import { isObject } from '../catalogue/realm';
import type { Registry } from '../registry/registry';
import { toCheck } from '../registry/type';
import { isInherited, ownField } from '../spec/node';
import { Spec } from '../spec/spec';
import { fits } from '../spec/walk';
import { canInterpret, interpret } from './interpret';
import { isPure } from './purity';
import { isFields, isPredicate, Sketcher } from './sketch';
import { createTextReader, type Parse } from './texts';

// Deeper than anyone writes inline. It keeps a cyclic spec, or one with shared parts, short.
const DEEPEST = 6;

/**
 * Makes the quick way to pass a spec that may be a new object on each call: it reads the spec as
 * it stands and keeps nothing of it but its strings. A pass has been through the whole spec, so
 * proves it well-formed. `false` only means that the parser and the walker must decide.
 */
export function createQuickPass(
  registry: Registry,
  parse: Parse,
): (value: unknown, spec: unknown) => boolean {
  const readText = createTextReader(registry, parse);

  function passes(value: unknown, spec: unknown, depth: number): boolean {
    if (typeof spec === 'string') return readText(spec).check(value);
    if (!isFields(spec)) return passesOther(value, spec, depth);
    if (!isObject(value) || depth > DEEPEST) return false;
    for (const key in spec) {
      // Read in the loop itself, where V8 knows the key's place in an object of the spec's shape.
      const field = isInherited(key) ? ownField(value, key) : value[key];
      if (!passes(field, spec[key], depth + 1)) return false;
    }
    return true;
  }

  function passesOther(value: unknown, spec: unknown, depth: number): boolean {
    const compiled = spec instanceof Spec && Spec.compiled(spec);
    if (compiled) return compiled(value);
    // The walker would take the whole spec next, so it alone runs the program's checks in it.
    if (depth === 0) return verdictIfPure(value, spec) ?? false;
    if (isPredicate(spec)) return toCheck(spec, '')(value);
    return verdictIfPure(value, spec) ?? fits(parse(spec), value);
  }

  function verdictIfPure(value: unknown, spec: unknown): boolean | undefined {
    try {
      const node = new Sketcher(readText, parse).parse(spec);
      return isPure(node) && canInterpret(node) ? interpret(node, value) : undefined;
    } catch {
      return undefined;
    }
  }

  return (value: unknown, spec: unknown): boolean => {
    try {
      return passes(value, spec, 0);
    } catch {
      return false;
    }
  };
}
