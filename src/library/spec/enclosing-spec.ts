// Tells whether a plain object that a function has returned is the spec which contains that function,
// as in `const Link = { next: optional(() => Link) }`. Any other plain object is just truthy.
import * as catalogue from '../catalogue';
import { isSpecString } from './parse-string';
import type { Scope } from './scope';
import { Spec } from './spec';

/** This runs no getter, and gives up at the first field that shows the object to be ordinary data. */
export function containsFunction(scope: Scope, result: object, fn: unknown): boolean {
  const parts = new Set<unknown>([result]);
  // The loop also visits the parts that are added while it runs.
  for (const part of parts) {
    if (part instanceof Spec) Spec.getArguments(part).forEach((argument) => parts.add(argument));
    if (!catalogue.plainObject.check(part) || '~standard' in (part as object)) continue;
    for (const key of Object.keys(part as object)) {
      const value: unknown = Object.getOwnPropertyDescriptor(part, key)?.value;
      if (typeof value === 'string' ? !isSpecString(scope, value) : Array.isArray(value))
        return false;
      parts.add(value);
    }
  }
  return parts.has(fn);
}
