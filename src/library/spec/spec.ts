import type { Check } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/realm';
import type { NodeBuilder, PartParser, SpecNode } from './node';

/** What the specs of one copy of the module share. */
export interface SpecTools {
  readonly parse: (spec: unknown) => SpecNode;
  /** The fastest check for a node that this host allows. */
  readonly createCheck: (node: SpecNode) => Check;
  readonly listIssues: (node: SpecNode, value: unknown) => object[];
}

/** Every spec has this key of its own, so that a copy made by spreading one is known. */
export const SPEC_MARKER = Symbol('spec');

/**
 * What `spec()` and the combinators return. A combinator's parts are parsed only when it is used,
 * so that it can name a type that is still to be defined.
 */
export class Spec {
  // Private fields keep a spec usable when it is frozen, and short when it is logged.
  readonly #build: NodeBuilder;
  readonly #tools: SpecTools;
  #node: SpecNode | undefined;
  #is: Check | undefined;

  constructor(build: NodeBuilder, tools: SpecTools) {
    this.#build = build;
    this.#tools = tools;
    (this as AnyRecord)[SPEC_MARKER] = true;
  }

  /** The check of a spec that has been compiled. */
  static compiled(spec: unknown): Check | undefined {
    return spec instanceof Spec ? spec.#is : undefined;
  }

  static toNode(spec: Spec, parser: PartParser): SpecNode {
    return spec.#node ?? spec.#build(parser);
  }

  get is(): Check {
    return (this.#is ??= this.#tools.createCheck((this.#node = this.#tools.parse(this))));
  }

  get '~standard'(): object {
    const { is } = this;
    return {
      version: 1,
      vendor: 'assert-prime',
      validate: (value: unknown): object =>
        is(value) ? { value } : { issues: this.#tools.listIssues(this.#node as SpecNode, value) },
    };
  }
}
