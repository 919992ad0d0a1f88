import type { Members } from '../catalogue/realm';
import { read, UNREADABLE } from '../failure/describe';
import { createNode, isInherited, ownField, type SpecNode } from './node';

/** A value inside another, with the spec that it must fit and the keys that lead to it. */
export type Content = [part: SpecNode, value: unknown, ...keys: PropertyKey[]];

const ABSENT = createNode('test', 'absent', () => false);

// The prototypes' methods cannot be overridden by the value.
export const entriesOf = (map: unknown): Iterable<[unknown, unknown]> =>
  Map.prototype.entries.call(map);
export const valuesOf = (set: unknown): Iterable<unknown> => Set.prototype.values.call(set);

export function unknownKeys(value: object, known: readonly unknown[]): string[] {
  const keys = Object.keys(value);
  // Keys nearly always come in the spec's order, which spares the set.
  if (keys.every((key, index) => key === known[index])) return [];
  const allowed = new Set(known);
  return keys.filter((key) => !allowed.has(key));
}

/** Lists what the parts of a node are to check, in a value that has passed the node's own test. */
export function* contentsOf(node: SpecNode, value: unknown): Generator<Content, void, undefined> {
  const { kind, parts, details } = node;
  const [first, second] = parts as [SpecNode, SpecNode];
  let index = 0;
  try {
    if (kind === 'allOf') {
      for (const part of parts) yield [part, value];
    } else if (kind === 'arrayOf' || kind === 'tuple') {
      for (const { length } = value as unknown[]; index < length; index++) {
        yield [kind === 'tuple' ? (parts[index] as SpecNode) : first, read(value, index), index];
      }
    } else if (kind === 'setOf') {
      for (const member of valuesOf(value)) yield [first, member, index++];
    } else if (kind === 'mapOf') {
      for (const [key, member] of entriesOf(value)) {
        yield [first, key, index, 'key'];
        yield typeof key === 'string' ? [second, member, key] : [second, member, index, 'value'];
        index++;
      }
    } else if (kind === 'recordOf') {
      for (const key of Object.keys(value as object)) yield [first, read(value, key), key];
    } else {
      for (const key of details as string[]) {
        const field = isInherited(key) ? ownField(value as Members, key) : read(value, key);
        yield [parts[index++] as SpecNode, field, key];
      }
      if (kind === 'exact') {
        for (const key of unknownKeys(value as object, details)) {
          yield [ABSENT, read(value, key), key];
        }
      }
    }
  } catch {
    yield [node, UNREADABLE];
  }
}
