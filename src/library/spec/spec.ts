// The object that a program gets from `spec()` and from combinators such as `spec.arrayOf()`.
import { tryOrUndefined, type AnyRecord, type Check } from '../language/values';
import { SPEC_MARKER, type NodeBuilder, type PartParser, type SpecNode } from './node';
import type { Scope } from './scope';

/**
 * A combinator's parts are parsed only when the spec is first used, so that they can name a type
 * that is not defined yet.
 */
export class Spec {
  // Private fields keep a spec usable when it is frozen, and short when it is logged.
  readonly #build: NodeBuilder | undefined;
  readonly #scope: Scope;
  #node: SpecNode | undefined;
  #is: Check | undefined;

  /** `source` is a combinator's builder, or the node that `spec()` has parsed. */
  constructor(source: NodeBuilder | SpecNode, scope: Scope) {
    if (typeof source === 'function') this.#build = source;
    else this.#node = source;
    this.#scope = scope;
    (this as AnyRecord)[SPEC_MARKER] = true;
  }

  /**
   * Returns a spec's compiled check, if it has one that holds in this scope. The result of `spec()` has
   * one meaning everywhere, but a combinator's check holds only in the combinator's own scope.
   */
  static getCompiledCheck(spec: unknown, scope: Scope): Check | undefined {
    return spec instanceof Spec && (!spec.#build || spec.#scope === scope) ? spec.#is : undefined;
  }

  /** A combinator's names may mean other types in another scope, so it is parsed again there. */
  static toNode(spec: Spec, parser: PartParser, scope: Scope): SpecNode {
    const [build, node] = [spec.#build, spec.#node];
    if (!build) return node as SpecNode;
    if (!node) return build(parser);
    if (spec.#scope === scope) return node;
    // If that scope lacks one of the names, the meaning that the combinator already has is kept.
    return tryOrUndefined(() => build(parser)) ?? node;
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
