// The object that a program gets from `spec()` and from combinators such as `spec.arrayOf()`.
import { tryOrUndefined, type AnyRecord, type Check } from '../language/values';
import type { NodeBuilder, PartParser } from './builder';
import { SPEC_MARKER, type SpecNode } from './node';
import type { Scope } from './scope';

/**
 * A combinator's parts are parsed only when the spec is first used, so that they can name a type
 * that is not defined yet.
 */
export class Spec {
  // Private fields keep a spec usable when it is frozen, and short when it is logged.
  readonly #build: NodeBuilder | undefined;
  readonly #scope: Scope;
  readonly #arguments: unknown[];
  #node: SpecNode | undefined;
  #is: Check | undefined;
  /** The registry's version when `#is` was compiled. A later one may have replaced a type. */
  #version: number | undefined;

  /** `source` is a combinator's builder, or the node that `spec()` has parsed from `args`. */
  constructor(source: NodeBuilder | SpecNode, scope: Scope, args: unknown[]) {
    if (typeof source === 'function') this.#build = source;
    else this.#node = source;
    this.#scope = scope;
    this.#arguments = args;
    (this as AnyRecord)[SPEC_MARKER] = true;
  }

  static getArguments(spec: Spec): unknown[] {
    return spec.#arguments;
  }

  /**
   * Returns a spec's compiled check, if it has one that holds in this scope. The result of `spec()` has
   * one meaning everywhere, but a combinator's check holds only in the combinator's own scope.
   */
  static getCompiledCheck(spec: unknown, scope: Scope): Check | undefined {
    if (!(spec instanceof Spec)) return undefined;
    if (!spec.#build) return spec.#is;
    return spec.#scope === scope && spec.#is ? spec.is : undefined;
  }

  /** A combinator's names mean the types of the scope that uses it, so it is parsed for each use. */
  static toNode(spec: Spec, parser: PartParser): SpecNode {
    if (!spec.#build) return spec.#node as SpecNode;
    try {
      return spec.#build(parser, spec.#scope);
    } catch (error) {
      // If another module lacks one of the names, they mean what they do in the combinator's own.
      const isForeign = spec.#scope.registry !== parser.scope.registry;
      const node =
        isForeign && parser.hasUnknownName && tryOrUndefined(() => spec.#scope.parse(spec));
      if (node) return node;
      throw error;
    }
  }

  get is(): Check {
    const { version } = this.#scope.registry;
    if (this.#version !== version) {
      this.#is = this.#scope.createCheck((this.#node = this.#scope.parse(this)));
      this.#version = version;
    }
    return this.#is as Check;
  }

  get '~standard'(): object {
    // Reading `is` reports a bad spec at once, and not on the first value.
    void this.is;
    return {
      version: 1,
      vendor: 'assert-prime',
      validate: (value: unknown): object =>
        this.is(value)
          ? { value }
          : { issues: this.#scope.listIssues(this.#node as SpecNode, value) },
    };
  }
}
