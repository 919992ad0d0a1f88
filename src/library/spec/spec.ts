// The object that a program gets from `spec()` and from combinators such as `spec.arrayOf()`.
import type { Check } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/values';
import { SPEC_MARKER, type NodeBuilder, type PartParser, type SpecNode } from './node';

/** The functions that all specs of one module share. */
export interface SpecTools {
  readonly parse: (spec: unknown) => SpecNode;
  /** Creates the fastest check that the runtime allows: generated code, or the interpreter. */
  readonly createCheck: (node: SpecNode) => Check;
  /** Lists a value's failures as Standard Schema issues. */
  readonly listIssues: (node: SpecNode, value: unknown) => object[];
}

/**
 * A combinator's parts are parsed only when the spec is first used, so that they can name a type
 * that is not defined yet.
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

  /** Returns the check of a `Spec` that has been compiled, and `undefined` for anything else. */
  static getCompiledCheck(spec: unknown): Check | undefined {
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
