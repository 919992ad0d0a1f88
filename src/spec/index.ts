import type { Members } from '../catalogue/realm';
import { catalogue } from '../catalogue';
import type { Fault, Raise } from '../failure/error';
import { requireArgument } from '../failure/misuse';
import { isRecord } from '../registry/register';
import type { Registry } from '../registry/registry';
import { shortcuts } from './check';
import { combinators } from './combinators';
import { defend } from './defend';
import { define } from './define';
import type { SpecNode } from './node';
import { Parser } from './parse';
import { DEFAULT_FAULT_LIMIT, Spec, toIssue, type Issue } from './spec';
import { findFaults } from './walk';

export interface SpecApi {
  /** `assert.is.shape`. */
  readonly isShape: (value: unknown, spec: unknown) => boolean;
  readonly shape: (value: unknown, spec: unknown, label?: unknown) => void;
  readonly defend: (fn: unknown, specs: unknown, returns?: unknown) => unknown;
  /** The members of `assert` that take specs and assert nothing. */
  readonly helpers: Members;
}

function limitIn(options: unknown = {}): number {
  requireArgument(isRecord(options), 'options', 'an object');
  const { limit = DEFAULT_FAULT_LIMIT } = options;
  const isLimit = limit === Infinity || catalogue.positiveInteger.check(limit);
  requireArgument(isLimit, 'options.limit', 'a whole number from 1 up, or Infinity');
  return limit as number;
}

export function createSpecApi(registry: Registry, raise: Raise): SpecApi {
  const { types } = registry.ledger;
  const parse = (spec: unknown): SpecNode => new Parser(types).parse(spec);
  const passesQuickly = shortcuts.createQuickPass?.(registry, parse);
  const firstFault = (value: unknown, spec: unknown): Fault | undefined =>
    passesQuickly?.(value, spec) ? undefined : findFaults(parse(spec), value, 1)[0];

  function spec(source: unknown): Spec {
    const node = parse(source);
    const compiled = new Spec(() => node, parse);
    // An own property is a constant to V8, where the getter is not.
    return Object.defineProperty(compiled, 'is', { value: compiled.is, enumerable: true });
  }
  for (const [name, combine] of Object.entries(combinators)) {
    (spec as unknown as Members)[name] = (...args: never[]): Spec =>
      new Spec(combine(...args), parse);
  }

  function shape(value: unknown, source: unknown, label?: unknown): void {
    const fault = firstFault(value, source);
    if (fault) raise(fault, label, 'located', shape);
  }

  return {
    isShape: (value, source) =>
      (source instanceof Spec ? Spec.compiled(source)?.(value) : undefined) ??
      !firstFault(value, source),
    shape,
    defend: (fn, specs, returns) => defend(types, raise, fn, specs, returns),
    helpers: {
      spec,
      validate(value: unknown, source: unknown, options?: unknown): Issue[] {
        const limit = limitIn(options);
        if (passesQuickly?.(value, source)) return [];
        return findFaults(parse(source), value, limit).map(toIssue);
      },
      define: (name: unknown, source?: unknown): void => define(registry, name, source),
    },
  };
}
