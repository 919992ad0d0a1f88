// The members of `assert` that take specs. They only forward to the spec engine, which is created,
// and under Node loaded, when a program first calls one of them.
import type { Raise } from '../failure/error';
import type { AnyRecord } from '../language/values';
import { COMBINATOR_NAMES, SPEC_MARKER } from '../registry/names';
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
  let engine: SpecEngine | undefined;
  const getEngine = (): SpecEngine => (engine ??= createEngine());
  const mark = (fn: object): object => Object.assign(fn, { [SPEC_MARKER]: true });

  const spec = (source: unknown): object => getEngine().compile(source);
  mark(spec);
  COMBINATOR_NAMES.forEach((name) => {
    (spec as unknown as AnyRecord)[name] = mark((...args: never[]) =>
      getEngine().combine(name, args),
    );
  });

  return {
    isShape: (value, source) => getEngine().isShape(value, source),
    createAssertions: (raise) => ({
      shape: function shape(value: unknown, source: unknown, label?: unknown): void {
        const failure = getEngine().firstFailure(value, source);
        if (failure) raise(failure, label, 'located', shape);
      },
      defend: (fn: unknown, specs: unknown, returns: unknown) =>
        getEngine().defend(raise, fn, specs, returns),
    }),
    addTypes: (types) => getEngine().addTypes(types),
    helpers: {
      spec,
      validate: (value: unknown, source: unknown, options?: unknown): object[] =>
        getEngine().validate(value, source, options),
      define: (name: unknown, source?: unknown, options?: unknown): void =>
        getEngine().define(name, source, options),
    },
  };
}
