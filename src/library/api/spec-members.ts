// The members of `assert` that take specs. They only forward to the spec engine, which is created,
// and under Node loaded, when a program first calls one of them.
import type { Raise } from '../failure/error';
import { defineLazy } from '../language/properties';
import type { AnyRecord } from '../language/values';
import { COMBINATOR_NAMES } from '../registry/names';
import type { SpecEngine } from '../spec';

export interface SpecMembers {
  /** `assert.is.shape`. */
  readonly isShape: (value: unknown, spec: unknown) => boolean;
  /** Returns `shape` and `defend`. */
  readonly createAssertions: (raise: Raise) => AnyRecord;
  /** Adds the types of an `extend` call. */
  readonly addTypes: (types: unknown) => void;
  /** The members that assert nothing. */
  readonly helpers: AnyRecord;
}

export function createSpecMembers(createEngine: () => SpecEngine): SpecMembers {
  const lazy = {} as { readonly engine: SpecEngine };
  defineLazy(lazy, 'engine', createEngine);

  function spec(source: unknown): object {
    return lazy.engine.compile(source);
  }
  COMBINATOR_NAMES.forEach((name) => {
    (spec as unknown as AnyRecord)[name] = (...args: never[]): object =>
      lazy.engine.combine(name, args);
  });

  return {
    isShape: (value, source) => lazy.engine.isShape(value, source),
    createAssertions: (raise) => ({
      shape: function shape(value: unknown, source: unknown, label?: unknown): void {
        const failure = lazy.engine.firstFailure(value, source);
        if (failure) raise(failure, label, 'located', shape);
      },
      defend: (fn: unknown, specs: unknown, returns: unknown) =>
        lazy.engine.defend(raise, fn, specs, returns),
    }),
    addTypes: (types) => lazy.engine.addTypes(types),
    helpers: {
      spec,
      validate: (value: unknown, source: unknown, options?: unknown): object[] =>
        lazy.engine.validate(value, source, options),
      define: (name: unknown, source?: unknown, options?: unknown): void =>
        lazy.engine.define(name, source, options),
    },
  };
}
