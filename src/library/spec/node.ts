// What every kind of spec has to say about itself, and the parsed spec that carries it.
import type { Check } from '../catalogue/built-in-type';
import type { Failure } from '../failure/message';
import type { Path } from '../failure/path';
import type { Description } from './description';

/** How deep data may be nested, and specs too. */
export const DEPTH_LIMIT = 1000;

/** Steps of work that are cheaper to do again than to remember. */
export const MAX_CHEAP_STEPS = 32;

/** The judge's place among the items of one value. */
export interface Cursor {
  readonly node: SpecNode;
  readonly value: unknown;
  readonly items: ArrayLike<unknown>;
  readonly index: number;
}

export interface NodeType {
  /** How many of the items must fit. */
  readonly mustMatch: 'all' | 'one' | 'none';
  /** Whether a fault of its one part is told by this node's name. */
  readonly reportsOwnName: boolean;
  /** Whether the work grows with the value. */
  readonly hasLoop: boolean;
  /** What there is to judge in a value that has passed the node's own test. */
  readonly getItems: (value: never, node: SpecNode) => ArrayLike<unknown>;
  /** The spec of an item that comes after the last part. Without it, the parts take turns again. */
  readonly getExtraPart: ((cursor: Cursor) => SpecNode) | undefined;
  /** The value that an item stands for, if not itself. */
  readonly getItemValue: ((cursor: Cursor) => unknown) | undefined;
  /** The way to an item. Only the kinds that look inside the value have one. */
  readonly pathAt: ((cursor: Cursor) => Path) | undefined;
  /** What to say that it expects of a value that failed its own test, if not the node's usual text. */
  readonly getExpected: ((value: unknown) => string) | undefined;
  /** The key of a part, for a kind that has one part for each key. */
  readonly getPartKey: ((node: SpecNode, index: number) => PropertyKey) | undefined;
  /** Steps of work that the value costs beyond its items. */
  readonly getExtraCost: ((value: unknown) => number) | undefined;
  /** What to report a failure by in place of the node, given the specs that failed deeper. */
  readonly selectBranch:
    ((node: SpecNode, value: unknown, candidates: SpecNode[]) => SpecNode | undefined) | undefined;
}

/** Unless it says otherwise, a kind has each of its parts judge the value itself. */
export const defineNodeType = (kind: Partial<NodeType>): NodeType => ({
  mustMatch: 'all',
  reportsOwnName: false,
  hasLoop: false,
  getItems: (_value, node) => node.parts,
  getExtraPart: undefined,
  getItemValue: ({ value }) => value,
  pathAt: undefined,
  getExpected: undefined,
  getPartKey: undefined,
  getExtraCost: undefined,
  selectBranch: undefined,
  ...kind,
});

/** Nothing but the node's own test. */
export const TEST = defineNodeType({});

/** A defined type. */
export const ALIAS = defineNodeType({ reportsOwnName: true });

/** A type of the same `define` call, which is the only way to make a cycle. Its part comes later. */
export const LINK = defineNodeType({ reportsOwnName: true });

const EMPTY: never[] = [];

/** A parsed spec. */
export class SpecNode implements Description {
  /** The number of nodes, were every shared part written out. */
  readonly size: number = 1;
  readonly height: number = 1;
  /** Whether it holds a link. */
  readonly isRecursive: boolean;
  /** The faults of a value that has failed the test, if there is more to say than `expected`. */
  listFailures: ((value: unknown, limit: number) => Failure[]) | undefined = undefined;
  /** What the node's own faults say besides. */
  failureDetails: Partial<Failure> | undefined = undefined;
  /** Set if `details` lists all the values that pass. */
  choiceStyle: 'literal' | 'secret' | undefined = undefined;
  separator: Description['separator'] = undefined;
  endsWithNot: Description['endsWithNot'] = undefined;

  constructor(
    readonly kind: NodeType,
    readonly expected: string,
    /** What the value itself must pass before the parts are asked. */
    readonly test: Check | undefined,
    readonly parts: SpecNode[] = EMPTY,
    /** An object's keys, one for each part; or whatever else tells this node from its like. */
    readonly details: readonly unknown[] = EMPTY,
  ) {
    this.isRecursive = kind === LINK;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as SpecNode;
      this.size += part.size;
      this.height = Math.max(this.height, part.height + 1);
      this.isRecursive ||= part.isRecursive;
    }
  }

  get part(): SpecNode {
    return this.parts[0] as SpecNode;
  }
}

/** What a combinator needs of the parser. */
export interface PartParser {
  parse(spec: unknown, key?: PropertyKey): SpecNode;
}

/** A combinator checks what it can of its arguments at once, and leaves specs to the parser. */
export type NodeBuilder = (parser: PartParser) => SpecNode;

export const parseAll = (parser: PartParser, specs: unknown[]): SpecNode[] =>
  specs.map((spec, index) => parser.parse(spec, index));

/** Creates a node whose description may need parentheses inside the description of another. */
export function createOperatorNode(
  kind: NodeType,
  { expected, separator, endsWithNot }: Description,
  parts: SpecNode[],
): SpecNode {
  const node = new SpecNode(kind, expected, undefined, parts);
  node.separator = separator;
  node.endsWithNot = endsWithNot;
  return node;
}

export const isTypeReference = ({ kind }: SpecNode): boolean => kind === ALIAS || kind === LINK;

/** Whether judging a value again could cost more than a small constant. */
export const isCostly = ({ kind, size }: SpecNode): boolean =>
  kind.hasLoop || kind === LINK || size > MAX_CHEAP_STEPS;

/** The node and its parts, theirs and so on wherever `next` says so: each once, as they were written. */
export function reachableNodes(
  node: SpecNode,
  shouldDescend: (node: SpecNode) => unknown,
): Set<SpecNode> {
  const reached = new Set<SpecNode>();
  const pending = [node];
  for (let current = pending.pop(); current; current = pending.pop()) {
    if (!reached.has(current) && shouldDescend(current))
      for (const part of [...current.parts].reverse()) pending.push(part);
    reached.add(current);
  }
  return reached;
}
