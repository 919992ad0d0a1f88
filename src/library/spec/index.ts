// The spec engine: all that `shape`, `validate`, `spec`, `define`, `defend` and `extend` do with specs.
import * as catalogue from '../catalogue';
import type { Check } from '../catalogue/built-in-type';
import { describe } from '../failure/describe';
import type { Raise } from '../failure/error';
import { DEFAULT_NAME, formatMessage, type Failure } from '../failure/message';
import { requireArgument } from '../failure/arguments';
import type { Formatter } from '../failure/preview';
import { printPath } from '../failure/path';
import { withoutPrototype } from '../language/properties';
import type { CombinatorName } from '../registry/names';
import { isRecord } from '../registry/register';
import type { Registry } from '../registry/registry';
import { defend } from './defend';
import { define } from './define';
import { addExtensionTypes } from './extend';
import { findFailures, matches } from './interpreter';
import { collections } from './combinators/collections';
import { fields } from './combinators/fields';
import { leaves } from './combinators/leaves';
import { literals } from './combinators/literals';
import { logic } from './combinators/logic';
import { unions } from './combinators/union';
import { TEST, type NodeBuilder, type SpecNode } from './node';
import { Parser } from './parse';
import { Spec, type SpecTools } from './spec';

/** Generates a faster check for a node. It may fall back on `interpret`, which gives the same results. */
export type Compile = (node: SpecNode, interpret: Check) => Check;

export interface SpecEngineOptions {
  readonly registry: Registry;
  /** Prints values in messages, if the program has asked for that. */
  readonly reveal: Formatter | false;
  /** The names of the members of `assert.is`, for the messages of specs that use them. */
  readonly predicateNames: WeakMap<object, string>;
}

export interface SpecEngine {
  /** `assert.spec(source)`. */
  compile(source: unknown): Spec;
  /** `assert.spec[name](...args)`. */
  combine(name: CombinatorName, args: never[]): Spec;
  isShape(value: unknown, source: unknown): boolean;
  firstFailure(value: unknown, source: unknown): Failure | undefined;
  validate(value: unknown, source: unknown, options: unknown): object[];
  defend(raise: Raise, fn: unknown, specs: unknown, returns: unknown): unknown;
  define(name: unknown, source: unknown, options: unknown): void;
  /** Adds the types of an `extend` call. */
  addTypes(types: unknown): void;
}

const combinators: Record<CombinatorName, (...args: never[]) => NodeBuilder> = {
  ...leaves,
  ...fields,
  ...collections,
  ...literals,
  ...logic,
  ...unions,
};

const DEFAULT_ISSUE_LIMIT = 100;

function readLimitOption(options: unknown = {}): number {
  requireArgument(isRecord(options), 'options', 'an object');
  const { limit = DEFAULT_ISSUE_LIMIT } = options;
  const isLimit = limit === Infinity || catalogue.positiveInteger.check(limit);
  requireArgument(isLimit, 'options.limit', 'a whole number from 1 up, or Infinity');
  return limit as number;
}

/** Without `compile`, every spec is interpreted. */
export function createSpecEngine(
  { registry, reveal, predicateNames }: SpecEngineOptions,
  compile?: Compile,
): SpecEngine {
  const scope = {
    types: registry.table.types,
    parsedStrings: new Map<string, SpecNode>(),
    predicateNames,
  };
  registry.onChange(() => scope.parsedStrings.clear());

  const toIssue = (failure: Failure): object => ({
    path: failure.path,
    expected: failure.expected,
    received: describe(failure.value),
    message: formatMessage(
      failure,
      undefined,
      printPath(DEFAULT_NAME, failure.path),
      'located',
      reveal,
    ),
  });

  const tools: SpecTools = {
    parse: (spec) => new Parser(scope).parse(spec),
    createCheck(node) {
      const interpret: Check = (value) => matches(node, value);
      return node.nodeType === TEST
        ? (node.test as Check)
        : (compile?.(node, interpret) ?? interpret);
    },
    listIssues: (node, value) => findFailures(node, value, DEFAULT_ISSUE_LIMIT).map(toIssue),
  };

  const listFailures = (value: unknown, source: unknown, limit: number): Failure[] =>
    Spec.getCompiledCheck(source)?.(value) ? [] : findFailures(tools.parse(source), value, limit);

  return {
    compile(source): Spec {
      const node = tools.parse(source);
      const spec = new Spec(() => node, tools);
      // V8 treats an own property as a constant, which it does not do for the class's getter.
      const descriptor = withoutPrototype({ value: spec.is, enumerable: true });
      return Object.defineProperty(spec, 'is', descriptor);
    },
    combine: (name, args) => new Spec(combinators[name](...args), tools),
    isShape: (value, source) =>
      Spec.getCompiledCheck(source)?.(value) ?? matches(tools.parse(source), value),
    firstFailure: (value, source) => listFailures(value, source, 1)[0],
    validate: (value, source, options) =>
      listFailures(value, source, readLimitOption(options)).map(toIssue),
    defend: (raise, fn, specs, returns) => defend(scope, tools, raise, fn, specs, returns),
    define: (name, source, options) => define(registry, scope, tools, name, source, options),
    addTypes: (types) => addExtensionTypes(registry, scope, tools, types),
  };
}
