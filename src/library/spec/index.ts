// The spec engine: all that `shape`, `validate`, `spec`, `define`, `defend` and `extend` do with specs.
import type { Issue } from '../../../types/spec';
import * as catalogue from '../catalogue';
import { describe } from '../failure/describe';
import type { Raise } from '../failure/error';
import { DEFAULT_NAME, formatMessage, type Failure } from '../failure/message';
import { requireArgument } from '../failure/arguments';
import type { Formatter } from '../failure/preview';
import { printPath } from '../failure/path';
import { defineValue, withName, withoutPrototype } from '../language/properties';
import { isObject, type Check } from '../language/values';
import type { Typed, Untyped } from '../registry/public-members';
import { isRecord } from '../registry/register';
import type { Registry } from '../registry/registry';
import type { Type } from '../registry/type';
import { defend } from './defend';
import { define } from './define';
import { typeFromDefinition } from './check-definition';
import { addExtensionTypes } from './extend';
import { explainRejection, findFailures, matches } from './interpreter';
import { combinators, getArgumentLimit } from './combinators';
import { isSchema } from './combinators/schema';
import type { NodeBuilder } from './builder';
import { SPEC_MARKER, TEST, type SpecNode } from './node';
import { Parser } from './parse';
import type { Scope } from './scope';
import { Spec } from './spec';
import { limitArguments, refuseSpecAsOptions, refuseSurplusSpec, takeArguments } from './surplus';

/** Generates a faster check for a node. It may fall back on `interpret`, which gives the same results. */
export type Compile = (node: SpecNode, interpret: Check) => Check;

export interface SpecEngine {
  readonly scope: Scope;
  /** The members that assert nothing. */
  readonly helpers: Typed<'validate' | 'define'> & Untyped<'spec'>;
  /** `assert.is.shape`. */
  readonly isShape: (value: unknown, source: unknown, surplus?: unknown) => boolean;
  readonly createAssertions: (raise: Raise) => Typed<'shape'> & Untyped<'defend'>;
  /** Makes a type from one of the definitions of `register`. */
  readonly typeFromDefinition: (name: string, definition: unknown) => Type;
  /** Adds the types of an `extend` call. */
  readonly addTypes: (types: unknown) => void;
}

const DEFAULT_ISSUE_LIMIT = 100;

function readLimitOption(options: unknown = {}): number {
  requireArgument(isRecord(options), 'options', 'an object');
  const { limit = DEFAULT_ISSUE_LIMIT } = options;
  const isLimit = limit === Infinity || catalogue.positiveInteger.check(limit);
  requireArgument(isLimit, 'options.limit', 'a whole number from 1 up, or Infinity');
  return limit as number;
}

const markAsSpec = (fn: object): object => Object.assign(fn, { [SPEC_MARKER]: true });

/**
 * `reveal` prints values in messages, if the program has asked for that. Without `compile`, every
 * spec is interpreted.
 */
export function createSpecEngine(
  registry: Registry,
  reveal: Formatter | false,
  compile?: Compile,
): SpecEngine {
  const toIssue = (failure: Failure): Issue => ({
    path: [...failure.path],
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

  const scope: Scope = {
    registry,
    parsedStrings: new Map(),
    parse: (spec) => new Parser(scope).parse(spec),
    createCheck: (node, interpret = (value): boolean => matches(node, value)) =>
      node.nodeType === TEST ? (node.test as Check) : (compile?.(node, interpret) ?? interpret),
    listIssues: (node, value) => explainRejection(node, value, DEFAULT_ISSUE_LIMIT).map(toIssue),
  };
  registry.onChange(() => scope.parsedStrings.clear());

  /** Lists a value's failures. `verdict` is `false` if a compiled check has already rejected it. */
  const listFailures = (
    verdict: false | undefined,
    source: unknown,
    value: unknown,
    limit: number,
  ): Failure[] =>
    (verdict === false ? explainRejection : findFailures)(scope.parse(source), value, limit);

  function validate(value: unknown, source: unknown, options?: unknown): Issue[] {
    const limit = readLimitOption(options);
    refuseSpecAsOptions(scope, 'validate', options);
    const verdict = Spec.getCompiledCheck(source, scope)?.(value);
    return verdict ? [] : listFailures(verdict, source, value, limit).map(toIssue);
  }

  function compileSpec(source: unknown): Spec {
    const compiled = new Spec(scope.parse(source), scope, [source]);
    // V8 treats an own property as a constant, which it does not do for the class's getter.
    const descriptor = withoutPrototype({ value: compiled.is, enumerable: true });
    return Object.defineProperty(compiled, 'is', descriptor);
  }
  const spec = markAsSpec(limitArguments(scope, 'spec', compileSpec));
  for (const [name, combine] of Object.entries(combinators)) {
    const [title, limit] = [`spec.${name}`, getArgumentLimit(name)];
    const create = (...given: unknown[]): Spec => {
      const args = takeArguments(scope, title, limit, given);
      const build = combine(...(args as never[]));
      if (given.length === args.length || typeof given.at(-1) !== 'string')
        return new Spec(build, scope, args);
      // The string that was ignored may name a type where the combinator is used, as in `extend`.
      const checkAndBuild: NodeBuilder = (parser) => {
        takeArguments(parser.scope, title, limit, given);
        return build(parser, scope);
      };
      return new Spec(checkAndBuild, scope, args);
    };
    defineValue(spec, name, markAsSpec(withName(create, title)));
  }

  return {
    scope,
    helpers: {
      spec,
      validate,
      define: limitArguments(scope, 'define', define.bind(undefined, scope)),
    },
    // The default keeps `length` at 2, which a function such as `curry` reads.
    isShape(value, source, surplus = undefined): boolean {
      // A string or a function may be a label, left over from a call of `shape`.
      if (isObject(surplus) || isSchema(surplus)) refuseSurplusSpec(scope, 'is.shape', surplus);
      return Spec.getCompiledCheck(source, scope)?.(value) ?? matches(scope.parse(source), value);
    },
    createAssertions: (raise) => ({
      shape: function shape(value: unknown, source: unknown, label?: unknown): void {
        const verdict = Spec.getCompiledCheck(source, scope)?.(value);
        if (verdict) return;
        const failure = listFailures(verdict, source, value, 1)[0];
        if (failure) raise(failure, label, 'located', shape);
      },
      defend: limitArguments(scope, 'defend', defend.bind(undefined, scope, raise)),
    }),
    typeFromDefinition: typeFromDefinition.bind(undefined, scope),
    addTypes: addExtensionTypes.bind(undefined, scope),
  };
}
