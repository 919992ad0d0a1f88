// The members that work the same whether failures are thrown or observed: `is`, specs and so on.
// Generic groups of members are type aliases, here and in the other files. For an interface, an
// editor would print all of its type arguments before the name of the member.
import type { AnyFunction } from '../src/library/catalogue/shapes';
import type { Catalogue, Override, TypesOf } from './catalogue';
import type { SpecBuilder } from './combinators';
import type { Guards, NegatedGuards } from './forms';
import type { Inferred, InferredEach } from './inference';
import type { Branded, Narrow, NoInference } from './narrowing';
import type { ParameterisedGuards, ParameterisedPredicates } from './parameterised';
import type { Registrars, ReplaceOptions } from './registration';
import type { SelfTypes } from './self';
import type { Fields, Issue, SpecOf } from './spec';

export type Predicates<
  C extends Catalogue,
  Registry,
  Types = TypesOf<C, Registry>,
  Refinements = never,
> = {
  /** The opposite of each check: `is.not.string(value)` is `!is.string(value)`. */
  not: Override<C['negatedGuards'] & ParameterisedPredicates, NegatedGuards<Registry, Refinements>>;
  /** Returns whether the value matches the spec. */
  shape: <V, const S extends SpecOf<Types>>(
    value: V,
    spec: S,
  ) => value is Extract<
    unknown extends V ? Inferred<S, Types> : Branded<Narrow<V, Inferred<S, Types>>, 'spec'>,
    V
  >;
};

/** The second argument of `byKind`: a function for each type name. */
export type Handlers<Types> = { [Name in keyof Types]?: (value: Types[Name]) => unknown } & {
  default?: (value: unknown) => unknown;
};

/** What `byKind` returns with the handlers `H`. */
export type Handled<H> =
  | { [Name in keyof H]: H[Name] extends (value: never) => infer R ? R : never }[keyof H]
  | ('default' extends keyof H ? never : undefined);

export interface Invariant {
  /**
   * Throws if the condition is falsy, and narrows. `NODE_NDEBUG`, `warn` and the strip tool leave it
   * alone. The message is a whole sentence, an error to throw, or a function that returns either.
   *
   * @example
   * const seats: number = 0;
   * assert.invariant(seats > 0, () => 'The flight is full.'); // throws: The flight is full.
   */
  invariant: (
    condition: unknown,
    message?: string | Error | (() => string | Error),
  ) => asserts condition;
}

export type Observe<Self extends SelfTypes> = {
  /**
   * Returns a copy of the module that passes each failure to `handler` instead of throwing it. Its
   * assertions do not narrow, because the program continues after a failure.
   *
   * @example
   * const errors: Error[] = [];
   * const soft = assert.observe((error) => errors.push(error));
   * soft.string(42, 'name');
   * errors.length; // => 1
   */
  observe: (handler: (error: Error) => unknown) => Self['observed'];
};

/** `Registry` holds the types that the program has added, and `Types` holds all types. */
export type Helpers<
  C extends Catalogue,
  Registry,
  Self extends SelfTypes,
  Types = TypesOf<C, Registry>,
  Refinements = never,
> = Registrars<Self> & {
  /**
   * Whether assertions run. It is `false` if the environment variable `NODE_NDEBUG` turned them off
   * when the library was loaded.
   *
   * @example
   * // Run a slow check only when assertions are on.
   * const ids = [1, 2, 3];
   * if (assert.enabled) assert.equal(new Set(ids).size, ids.length);
   */
  readonly enabled: boolean;
  /**
   * The same assertions, but `NODE_NDEBUG` does not turn them off and the strip tool does not
   * remove them. Use them for input from outside the program.
   *
   * @example
   * const body: unknown = JSON.parse('{ "port": 8080 }');
   * assert.always.shape(body, { port: 'port' }, 'body');
   * body.port; // => 8080
   */
  always: Self['module'];
  /**
   * Returns a separate copy of the module. Its assertions are off if `ndebug` is `true`, or is a
   * string that would turn them off as the value of `NODE_NDEBUG`.
   */
  _setExports: (ndebug?: unknown) => Self['module'];

  /**
   * Each type as a function that returns a boolean instead of throwing. These work even when
   * assertions are off.
   *
   * @example
   * assert.is.port(8080); // => true
   * ['a', 1, 'b'].filter(assert.is.string); // => ['a', 'b']
   */
  is: Override<C['guards'] & ParameterisedGuards, Guards<Registry, Refinements>> &
    Predicates<C, Registry, Types, Refinements>;

  /** Returns `typeof value`. */
  getTypeof: (value: unknown) => string;
  /** Returns the tag from `Object.prototype.toString`, such as `'Date'` or `'Array'`. */
  getClassname: (value: unknown) => string;

  /**
   * Compiles a spec, so that later checks are faster. Combinators such as `spec.tuple` are its
   * properties.
   *
   * @example
   * const Point = assert.spec({ at: assert.spec.tuple('finite', 'finite'), label: 'string?' });
   * Point.is({ at: [1, 2] }); // => true
   */
  spec: SpecBuilder<Types>;
  /**
   * Returns the ways in which the value does not match the spec, or an empty array if it matches.
   * It stops after `options.limit` issues, which is 100 by default.
   *
   * @example
   * const issues = assert.validate({ tags: ['a', 2] }, { tags: 'string[]' });
   * issues.map((issue) => issue.path); // => [['tags', 1]]
   */
  validate: (
    value: unknown,
    spec: SpecOf<Types>,
    options?: { limit?: number | undefined },
  ) => Issue[];
  /**
   * Adds types that are described by specs to this module, for the entire process. To use their
   * assertions in TypeScript, declare them in `Registry`, or use `extend` instead.
   *
   * @example
   * assert.define('point', { x: 'finite', y: 'finite' });
   * assert.is.shape([{ x: 1, y: 2 }], 'point[]'); // => true
   */
  define: {
    /**
     * Adds a type that is described by a spec to this module, for the entire process. To use its
     * assertions in TypeScript, declare it in `Registry`, or use `extend` instead.
     *
     * @example
     * assert.define('sku', /^[A-Z]{3}-\d+$/);
     * assert.is.shape(['ABC-1'], 'sku[]'); // => true
     */
    (name: string, spec: SpecOf<Types>, options?: ReplaceOptions): void;
    /**
     * Adds several types to this module. They may refer to each other and to themselves.
     *
     * @example
     * assert.define({ folder: { name: 'string', children: 'folder[]' } });
     * assert.is.shape({ name: 'src', children: [] }, 'folder'); // => true
     */
    (specs: Fields<Types>, options?: ReplaceOptions): void;
  };
  /**
   * Wraps a function so that each call checks its arguments and its result.
   *
   * @example
   * const half = assert.defend((count) => count / 2, ['even'], 'integer');
   * half(4); // => 2
   */
  defend: {
    /**
     * Returns a function that checks its arguments against `specs`, calls `fn`, and checks the
     * result against `returns`. When assertions are off, it returns `fn` itself.
     *
     * @example
     * const repeat = assert.defend((text, times) => text.repeat(times), ['string', 'uint']);
     * repeat('ab', -1); // throws: arguments[1] (uint) is required; received number -1
     */
    <
      const S extends readonly SpecOf<Types>[],
      F extends (...args: InferredEach<S, Types>) => unknown,
    >(
      fn: F,
      // An editor completes type names from the second half of this union.
      specs: S | NoInference<readonly SpecOf<Types>[], S>,
      returns?: SpecOf<Types>,
    ): F;
    <F extends AnyFunction | (new (...args: never) => unknown)>(
      fn: F,
      specs: readonly SpecOf<Types>[],
      returns?: SpecOf<Types>,
    ): F;
  };

  /**
   * Returns the name of the built-in type that describes the value best.
   *
   * @example
   * [null, NaN, []].map(assert.kindOf); // => ['null', 'nan', 'array']
   */
  kindOf: (value: unknown) => keyof C['types'];
  /** Returns the name of every type that the value passes, including your own types. */
  kindsOf: (value: unknown) => (keyof Types & string)[];
  /**
   * Calls the first handler whose type the value passes, or else `default`, and returns its result.
   *
   * @example
   * assert.byKind([1, 2], { string: () => 1, array: (list) => list.length }); // => 2
   */
  byKind: <H extends Handlers<TypesOf<C, Registry>>>(
    value: unknown,
    handlers: H & Record<Exclude<keyof H, keyof Handlers<TypesOf<C, Registry>>>, never>,
  ) => Handled<H>;
};
