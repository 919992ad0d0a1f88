import type { Check } from '../catalogue/entry';
import { isObject, type Members } from '../catalogue/realm';
import { describe } from '../failure/describe';
import { DEFAULT_NAME, explain, type Fault } from '../failure/error';
import { printPath, type Path } from '../failure/path';
import { checkOf } from './check';
import { createNode, type SpecNode } from './node';
import { findFaults } from './walk';

export const DEFAULT_FAULT_LIMIT = 100;

export interface Issue {
  readonly path: Path;
  readonly expected: string;
  readonly received: string;
  readonly message: string;
}

export const toIssue = (fault: Fault): Issue => ({
  path: fault.path,
  expected: fault.expected,
  received: describe(fault.value),
  message: explain(printPath(DEFAULT_NAME, fault.path), fault),
});

/** What a combinator needs of the parser. */
export interface PartParser {
  parse(spec: unknown, ...keys: PropertyKey[]): SpecNode;
}

export function parseFields(
  parser: PartParser,
  kind: 'object' | 'exact',
  fields: object,
): SpecNode {
  const keys = Object.keys(fields);
  const parts: SpecNode[] = [];
  for (const key of keys) parts.push(parser.parse((fields as Members)[key], key));
  return createNode(kind, 'object', isObject, parts, keys);
}

/**
 * What `spec()` and the combinators return. A combinator's parts are parsed only when it is used,
 * so that it can name a type that is still to be defined.
 */
export class Spec {
  // Private fields keep a spec usable when it is frozen, and short when it is logged.
  readonly #build: (parser: PartParser) => SpecNode;
  readonly #parse: (spec: unknown) => SpecNode;
  #node: SpecNode | undefined;
  #is: Check | undefined;

  constructor(build: (parser: PartParser) => SpecNode, parse: (spec: unknown) => SpecNode) {
    this.#build = build;
    this.#parse = parse;
  }

  /** The spec's check, if it has been compiled. */
  static compiled(spec: Spec): Check | undefined {
    return spec.#is;
  }

  static toNode(spec: Spec, parser: PartParser): SpecNode {
    return spec.#node ?? spec.#build(parser);
  }

  get is(): Check {
    return (this.#is ??= checkOf((this.#node = this.#parse(this))));
  }

  get '~standard'(): object {
    const { is } = this;
    const node = this.#node as SpecNode;
    return {
      version: 1,
      vendor: 'assert-prime',
      validate: (value: unknown): object =>
        is(value)
          ? { value }
          : { issues: findFaults(node, value, DEFAULT_FAULT_LIMIT).map(toIssue) },
    };
  }
}
