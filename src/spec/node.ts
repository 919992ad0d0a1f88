import type { Check } from '../catalogue/entry';
import { catalogue } from '../catalogue';
import type { Members } from '../catalogue/realm';

/** How deep data may be nested, and specs too. */
export const DEPTH_LIMIT = 1000;

/**
 * - `test`: nothing but its own test.
 * - `schema`: another library's Standard Schema.
 * - `named`: a defined type.
 * - `link`: a type of the same `define` call, which is the only way to make a cycle.
 */
export type Kind =
  | 'test'
  | 'schema'
  | 'named'
  | 'link'
  | 'optional'
  | 'anyOf'
  | 'allOf'
  | 'not'
  | 'object'
  | 'exact'
  | 'tuple'
  | 'arrayOf'
  | 'recordOf'
  | 'mapOf'
  | 'setOf';

/** A parsed spec. */
export interface SpecNode {
  readonly kind: Kind;
  readonly expected: string;
  /** What the value itself must pass before its parts are looked at. */
  readonly test: Check;
  readonly parts: SpecNode[];
  /** An object's keys, one for each part; or whatever else tells this node from its like. */
  readonly details: readonly unknown[];
  /** The number of nodes, were every shared part written out. */
  readonly size: number;
  readonly height: number;
}

export const always: Check = () => true;

export function createNode(
  kind: Kind,
  expected: string,
  test: Check,
  parts: SpecNode[] = [],
  details: readonly unknown[] = [],
): SpecNode {
  let size = 1;
  let height = 1;
  for (const part of parts) {
    size += part.size;
    height = Math.max(height, part.height + 1);
  }
  return { kind, expected, test, parts, details, size, height };
}

const LONGEST_EXPECTED = 200;

export function joinExpected(parts: SpecNode[], separator: string): string {
  const text = parts.map((part) => part.expected).join(separator);
  return text.length > LONGEST_EXPECTED ? `${text.slice(0, LONGEST_EXPECTED)}...` : text;
}

export const optionalNode = (part: SpecNode): SpecNode =>
  createNode('optional', `${part.expected}?`, always, [part]);

export function arrayNode(part: SpecNode): SpecNode {
  const element = /[| ]/.test(part.expected) ? `(${part.expected})` : part.expected;
  return createNode('arrayOf', `${element}[]`, catalogue.array.check, [part]);
}

export const anyOfNode = (parts: SpecNode[]): SpecNode =>
  createNode('anyOf', joinExpected(parts, '|'), always, parts);

export const isCollection = ({ kind }: SpecNode): boolean =>
  kind === 'arrayOf' || kind === 'recordOf' || kind === 'mapOf' || kind === 'setOf';

/** Whether the node's parts check what is inside the value, rather than the value itself. */
export const descends = (node: SpecNode): boolean =>
  isCollection(node) || node.kind === 'object' || node.kind === 'exact' || node.kind === 'tuple';

/** Work that is cheaper to do again than to remember. */
export const CHEAP = 32;

/** Whether checking a value again could cost more than a small constant. */
export const isCostly = (node: SpecNode): boolean =>
  isCollection(node) || node.kind === 'link' || node.size > CHEAP;

const INHERITED_KEYS = new Set(['__proto__', ...Object.getOwnPropertyNames(Object.prototype)]);
// The length spares most keys the lookup.
const SHORTEST_INHERITED = Math.min(...Array.from(INHERITED_KEYS, (key) => key.length));

/** `constructor`, `__proto__` and the like: every object has them, so only an own one counts. */
export const isInherited = (key: string): boolean =>
  key.length >= SHORTEST_INHERITED && INHERITED_KEYS.has(key);

export const ownField = (value: Members, key: string): unknown =>
  Object.hasOwn(value, key) ? value[key] : undefined;

/** Whether two nodes were parsed from equal specs. */
export const isSameNode = (a: SpecNode, b: SpecNode): boolean =>
  a === b ||
  (a.expected === b.expected &&
    // A link and a named type of one name are the same type.
    ((isName(a) && isName(b)) ||
      (a.kind === b.kind &&
        areSame(a.details, b.details, Object.is) &&
        areSame(a.parts, b.parts, isSameNode))));

const isName = ({ kind }: SpecNode): boolean => kind === 'named' || kind === 'link';

const areSame = <T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index] as T));
