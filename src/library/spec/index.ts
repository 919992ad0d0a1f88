// The members of `assert` that take specs.
import * as catalogue from '../catalogue';
import type { Check } from '../catalogue/built-in-type';
import { describe } from '../failure/describe';
import type { Raise } from '../failure/error';
import { DEFAULT_NAME, formatMessage, type Failure } from '../failure/message';
import { requireArgument } from '../failure/arguments';
import type { Formatter } from '../failure/preview';
import { printPath } from '../failure/path';
import { withoutPrototype } from '../language/properties';
import type { AnyRecord } from '../language/realm';
import { predicateNames } from '../registry/forms';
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

/** Makes a faster check than the judge's, which it is given to fall back on. */
export type Compile = (node: SpecNode, judge: Check) => Check;

export interface SpecApi {
  /** `assert.is.shape`. */
  readonly isShape: (value: unknown, spec: unknown) => boolean;
  /** `shape` and `defend`. */
  readonly assertions: (raise: Raise) => AnyRecord;
  /** Adds the types of an `extend` call. */
  readonly addTypes: (types: unknown) => void;
  /** The members that assert nothing. */
  readonly helpers: AnyRecord;
}

const combinators: Record<string, (...args: never[]) => NodeBuilder> = {
  ...leaves,
  ...fields,
  ...collections,
  ...literals,
  ...logic,
  ...unions,
};

const DEFAULT_FAULT_LIMIT = 100;

function limitIn(options: unknown = {}): number {
  requireArgument(isRecord(options), 'options', 'an object');
  const { limit = DEFAULT_FAULT_LIMIT } = options;
  const isLimit = limit === Infinity || catalogue.positiveInteger.check(limit);
  requireArgument(isLimit, 'options.limit', 'a whole number from 1 up, or Infinity');
  return limit as number;
}

export function createSpecApi(
  registry: Registry,
  reveal: Formatter | false,
  compile?: Compile,
): SpecApi {
  const scope = { types: registry.table.types, texts: new Map<string, SpecNode>(), predicateNames };
  registry.onChange(() => scope.texts.clear());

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
      const judge: Check = (value) => matches(node, value);
      return node.kind === TEST ? (node.test as Check) : (compile?.(node, judge) ?? judge);
    },
    listIssues: (node, value) => findFailures(node, value, DEFAULT_FAULT_LIMIT).map(toIssue),
  };

  const faultsOf = (value: unknown, source: unknown, limit: number): Failure[] =>
    Spec.compiled(source)?.(value) ? [] : findFailures(tools.parse(source), value, limit);

  function spec(source: unknown): Spec {
    const node = tools.parse(source);
    const compiled = new Spec(() => node, tools);
    // An own property is a constant to V8, where the getter is not.
    return Object.defineProperty(
      compiled,
      'is',
      withoutPrototype({ value: compiled.is, enumerable: true }),
    );
  }
  for (const [name, combine] of Object.entries(combinators)) {
    (spec as unknown as AnyRecord)[name] = (...args: never[]): Spec =>
      new Spec(combine(...args), tools);
  }

  const assertions = (raise: Raise): AnyRecord => ({
    shape: function shape(value: unknown, source: unknown, label?: unknown): void {
      const failure = faultsOf(value, source, 1)[0];
      if (failure) raise(failure, label, 'located', shape);
    },
    defend: (fn: unknown, specs: unknown, returns: unknown) =>
      defend(scope, tools, raise, fn, specs, returns),
  });

  return {
    isShape: (value, source) =>
      Spec.compiled(source)?.(value) ?? matches(tools.parse(source), value),
    assertions,
    addTypes: (types) => addExtensionTypes(registry, scope, tools, types),
    helpers: {
      spec,
      validate: (value: unknown, source: unknown, options?: unknown): object[] =>
        faultsOf(value, source, limitIn(options)).map(toIssue),
      define: (name: unknown, source?: unknown, options?: unknown): void =>
        define(registry, scope, tools, name, source, options),
    },
  };
}
