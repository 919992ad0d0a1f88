import type { Check } from '../catalogue/entry';
import { isObject, type Members } from '../catalogue/realm';
import type { Registry } from '../registry/registry';
import { checkOf } from '../spec/check';
import { INHERITED_KEYS, ownField, type SpecNode } from '../spec/node';
import { Spec } from '../spec/spec';
import { fits } from '../spec/walk';

// Bounds for programs that make up spec strings as they run.
const MOST_CACHED = 1000;
const LONGEST_CACHED = 200;

// Deeper than anyone writes inline. It keeps a cyclic spec, or one with shared parts, short.
const DEEPEST = 6;

/**
 * Makes the quick way to pass a spec that may be a new object on each call: it reads the spec as
 * it stands and keeps nothing of it but its strings. A pass has been through the whole spec, so
 * proves it well-formed. `false` only means that the parser and the walker must decide.
 */
export function createQuickPass(
  registry: Registry,
  parse: (spec: unknown) => SpecNode,
): (value: unknown, spec: unknown) => boolean {
  const checks = new Map<string, Check>();
  registry.onChange(() => checks.clear());

  function passesNewText(value: unknown, text: string): boolean {
    const node = parse(text);
    if (text.length > LONGEST_CACHED) return fits(node, value);
    if (checks.size >= MOST_CACHED) checks.clear();
    const check = checkOf(node);
    checks.set(text, check);
    return check(value);
  }

  function passes(value: unknown, spec: unknown, depth: number): boolean {
    if (typeof spec === 'string') return checks.get(spec)?.(value) ?? passesNewText(value, spec);
    if (!isFields(spec)) {
      const compiled = spec instanceof Spec && Spec.compiled(spec);
      return compiled ? compiled(value) : depth > 0 && fits(parse(spec), value);
    }
    if (!isObject(value) || depth > DEEPEST) return false;
    for (const key in spec) {
      let field = value[key];
      // Whatever every object inherits is a function, or its prototype.
      const mayBeInherited = typeof field === 'function' || key === '__proto__';
      if (mayBeInherited && INHERITED_KEYS.has(key)) field = ownField(value, key);
      if (!passes(field, spec[key], depth + 1)) return false;
    }
    return true;
  }

  return (value: unknown, spec: unknown): boolean => {
    try {
      return passes(value, spec, 0);
    } catch {
      return false;
    }
  };
}

const isFields = (spec: unknown): spec is Members =>
  isObject(spec) &&
  Object.getPrototypeOf(spec) === Object.prototype &&
  spec['~standard'] === undefined;
