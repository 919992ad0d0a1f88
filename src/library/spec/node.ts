// The tree that a spec is parsed into. A `SpecNode` is one node, and its `parts` are its children.
// Its `NodeType` tells the interpreter how to check a value against those parts.
//
// An "item" is one thing that a part is checked against: an element of an array, a field of an
// object or, for `allOf` and unions, the value itself.
import type { Check } from '../language/values';
import type { Failure } from '../failure/message';
import type { Path } from '../failure/path';
import type { Description } from './description';

/**
 * An own key of every spec, and of each function that makes one. It lets the parser reject a spec
 * that was spread into an object, and a combinator that was not called.
 */
export const SPEC_MARKER = Symbol.for('assert-prime.spec');

/** The deepest nesting that is allowed, both in a value and in a spec. */
export const DEPTH_LIMIT = 1000;

/** Up to this many steps, it is cheaper to repeat a check than to cache its result. */
export const MAX_CHEAP_STEPS = 32;

/** The item of a value that the interpreter is checking now. */
export interface Cursor {
  readonly node: SpecNode;
  readonly value: unknown;
  readonly items: ArrayLike<unknown>;
  readonly index: number;
}

/** The behaviour that all nodes of one sort share, such as all arrays or all unions. */
export interface NodeType {
  /** How many of the items must match their part for the node to pass. */
  readonly mustMatch: 'all' | 'one' | 'none';
  /** Whether a failure of the only part is reported with this node's name as what was expected. */
  readonly reportsOwnName: boolean;
  /** Whether a part may rely on the value having passed the parts before it, as in `allOf`. */
  readonly isSequence: boolean;
  /** Whether the time of the check grows with the size of the value. */
  readonly hasLoop: boolean;
  /** Lists the items of a value that has passed the node's own `test`. */
  readonly getItems: (value: never, node: SpecNode) => ArrayLike<unknown>;
  /**
   * Returns the spec for an item when there are more items than parts. Without this function, the
   * parts are used again from the first.
   */
  readonly getExtraPart: ((cursor: Cursor) => SpecNode) | undefined;
  /**
   * Returns the value to check for an item, such as the field for a key. Without this function, the
   * item itself is checked.
   */
  readonly getItemValue: ((cursor: Cursor) => unknown) | undefined;
  /** Returns the path from the value to an item. Only node types that look inside have this. */
  readonly getItemPath: ((cursor: Cursor) => Path) | undefined;
  /** Returns the text to report in place of `expected`, when a value fails the node's `test`. */
  readonly getExpected: ((value: unknown) => string) | undefined;
  /** Returns the key that a part checks, for node types that have one part for each key. */
  readonly getPartKey: ((node: SpecNode, index: number) => PropertyKey) | undefined;
  /** Returns the number of steps that checking a value takes, apart from its items. */
  readonly getExtraCost: ((value: unknown) => number) | undefined;
  /**
   * Chooses a more exact spec to report a failure against, such as one branch of a union.
   * `candidates` are the specs that failed somewhere inside the value.
   */
  readonly selectBranch:
    ((node: SpecNode, value: unknown, candidates: SpecNode[]) => SpecNode | undefined) | undefined;
}

/** Fills in the defaults, with which every part checks the value itself and all must pass. */
export const defineNodeType = (nodeType: Partial<NodeType>): NodeType => ({
  mustMatch: 'all',
  reportsOwnName: false,
  isSequence: false,
  hasLoop: false,
  getItems: (_value, node) => node.parts,
  getExtraPart: undefined,
  getItemValue: ({ value }) => value,
  getItemPath: undefined,
  getExpected: undefined,
  getPartKey: undefined,
  getExtraCost: undefined,
  selectBranch: undefined,
  ...nodeType,
});

/** A leaf: the node has a `test` and no parts. If it is a predicate that returns a spec, that is its item. */
export const TEST = defineNodeType({ getExtraPart: ({ items }) => items[0] as SpecNode });

/** A type that `define` has made. Its only part is the type's spec. */
export const DEFINED_TYPE = defineNodeType({ reportsOwnName: true });

/**
 * A reference to a type of the same `define` call, which can make a spec recursive. The node's part is
 * added after the node is created, once that type's spec has been parsed.
 */
export const FORWARD_REFERENCE = defineNodeType({ reportsOwnName: true });

/** `spec.lazy()`. Its `decide` adds the node's part when a value first reaches it, and returns that part. */
export const LAZY = defineNodeType({});

/** Whether a node's part is added after the node is created, and so may contain the node. */
export const isLateReference = ({ nodeType }: SpecNode): boolean =>
  nodeType === FORWARD_REFERENCE || nodeType === LAZY;

const EMPTY: never[] = [];

/** A parsed spec. */
export class SpecNode implements Description {
  /** The number of nodes in this tree. A part that is used twice counts twice. */
  readonly size: number = 1;
  /** The number of levels in this tree. */
  readonly height: number = 1;
  /** Whether this tree contains `spec.lazy()`, or a reference to a type of the same `define` call. */
  readonly isRecursive: boolean;
  /** Whether this tree contains a program's function or schema, which may do anything. */
  runsUserCode = false;
  /** Whether this is a predicate, or only wraps predicates, as `not(isAdmin)` does. */
  isPredicate = false;
  /** What the interpreter calls. It is `test`, except that a predicate may answer with a spec to check. */
  decide: ((value: unknown) => boolean | SpecNode) | undefined;
  /** Lists the failures of a value that failed `test`. Only a Standard Schema has this. */
  listFailures: ((value: unknown, limit: number) => Failure[]) | undefined = undefined;
  /** Fields to add to each failure that this node reports. */
  failureDetails: Partial<Failure> | undefined = undefined;
  /**
   * Set if the node passes only a fixed list of values. A message may print the values of a
   * `literal` list, but only counts those of a `secret` one.
   */
  choiceStyle: 'literal' | 'secret' | undefined = undefined;
  separator: Description['separator'] = undefined;
  endsWithNot: Description['endsWithNot'] = undefined;

  constructor(
    readonly nodeType: NodeType,
    /** The text that a message shows for this spec, such as `string[]`. */
    readonly expected: string,
    /** The check that the value must pass before any part is checked. */
    readonly test: Check | undefined,
    readonly parts: SpecNode[] = EMPTY,
    /**
     * What else defines this node: an object's keys (one for each part), a list of allowed values,
     * a class or a predicate. `define` compares these to see whether two specs are equal.
     */
    readonly parameters: readonly unknown[] = EMPTY,
  ) {
    this.decide = test;
    this.isRecursive = isLateReference(this);
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as SpecNode;
      this.size += part.size;
      this.height = Math.max(this.height, part.height + 1);
      this.isRecursive ||= part.isRecursive;
      this.runsUserCode ||= part.runsUserCode;
    }
  }

  /** The only part, for node types that have just one. */
  get part(): SpecNode {
    return this.parts[0] as SpecNode;
  }
}

/** Creates a node whose description may need parentheses inside the description of another. */
export function createOperatorNode(
  nodeType: NodeType,
  { expected, separator, endsWithNot }: Description,
  parts: SpecNode[],
): SpecNode {
  const node = new SpecNode(nodeType, expected, undefined, parts);
  node.separator = separator;
  node.endsWithNot = endsWithNot;
  node.isPredicate = parts.every((part) => part.isPredicate);
  return node;
}

export const isTypeReference = ({ nodeType }: SpecNode): boolean =>
  nodeType === DEFINED_TYPE || nodeType === FORWARD_REFERENCE;

/** Whether a node only stands for its part. A lazy spec does so once it has that part. */
export const isAlias = (node: SpecNode): boolean =>
  isTypeReference(node) || (node.nodeType === LAZY && node.parts.length > 0);

/** Whether checking a value against this node could take more than a small, constant time. */
export const isCostly = (node: SpecNode): boolean =>
  node.nodeType.hasLoop || isLateReference(node) || node.size > MAX_CHEAP_STEPS;

/**
 * Collects a node and its descendants, each once and in source order. The parts of a node are
 * visited only if `shouldDescend` accepts that node.
 */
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
