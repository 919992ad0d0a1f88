// Reads properties without running getters, as explaining a failure must have no side effects.
import { tryOrUndefined, isReference } from '../language/values';

// A proxy can make a prototype chain endless.
const LONGEST_CHAIN = 100;

/**
 * Reads a property, own or inherited. It returns `fallback` if that would run the program's code.
 */
export function readDataProperty(object: unknown, key: unknown, fallback: unknown): unknown {
  if (object === null || object === undefined || isReference(key)) return fallback;
  const found = tryOrUndefined(() => {
    let link: unknown = object;
    for (let steps = 0; link !== null && steps < LONGEST_CHAIN; steps++) {
      const descriptor = Object.getOwnPropertyDescriptor(link, key as PropertyKey);
      if (descriptor) return descriptor;
      link = Object.getPrototypeOf(link);
    }
    return { value: undefined };
  });
  return found && Object.hasOwn(found, 'value') ? found.value : fallback;
}
