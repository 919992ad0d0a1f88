// The object that a program gets from `spec()` and from combinators such as `spec.arrayOf()`.
import type { Check } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/values';
import { SPEC_MARKER, type NodeBuilder, type PartParser, type SpecNode } from './node';
import type { Scope } from './scope';

/**
 * A combinator's parts are parsed only when the spec is first used, so that they can name a type
 * that is not defined yet.
 */
export class Spec {
  // Private fields keep a spec usable when it is frozen, and short when it is logged.
  readonly #build: NodeBuilder;
  readonly #scope: Scope;
  #node: SpecNode | undefined;
  #is: Check | undefined;

  constructor(build: NodeBuilder, scope: Scope) {
    this.#build = build;
    this.#scope = scope;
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
    return (this.#is ??= this.#scope.createCheck((this.#node = this.#scope.parse(this))));
  }

  get '~standard'(): object {
    const { is } = this;
    return {
      version: 1,
      vendor: 'assert-prime',
      validate: (value: unknown): object =>
        is(value) ? { value } : { issues: this.#scope.listIssues(this.#node as SpecNode, value) },
    };
  }
}
