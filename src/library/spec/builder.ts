// How a combinator turns its arguments into a node.
import type { SpecNode } from './node';
import type { Scope } from './scope';

/** The parser, as a combinator sees it. `key` names the part in an error about a bad spec. */
export interface PartParser {
  readonly scope: Scope;
  /** Whether the parser has met a name that its scope does not have. */
  readonly hasUnknownName: boolean;
  parse(spec: unknown, key?: PropertyKey): SpecNode;
  /** Returns the node of `spec.lazy(fn)`. `spec` calls `fn` when it is parsed, which is not yet. */
  parseLater(fn: object, spec: object): SpecNode;
  /** Throws an error about the spec that is being parsed. */
  reject(reason: string): never;
}

/**
 * What a combinator returns. The combinator validates its other arguments at once, but the specs
 * among them are parsed only when this function is called. `ownScope` is that of the module whose
 * combinator it is, which may not be the parser's.
 */
export type NodeBuilder = (parser: PartParser, ownScope: Scope) => SpecNode;

export const parseAll = (parser: PartParser, specs: unknown[]): SpecNode[] =>
  specs.map((spec, index) => parser.parse(spec, index));
