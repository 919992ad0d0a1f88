// The members that work the same whether failures are thrown or observed: `is`, specs and so on.
// Generic groups of members are type aliases, here and in the other files. For an interface, an
// editor would print all of its type arguments before the name of the member.
import type { AnyFunction } from '../src/library/catalogue/shapes';
import type { Catalogue, Override, TypesOf } from './catalogue';
import type { Guards, NegatedGuards } from './forms';
import type { Branded, Narrow, NoInference } from './narrowing';
import type { ParameterisedGuards, ParameterisedPredicates } from './parameterised';
import type { Registrars, ReplaceOptions } from './registration';
import type { SelfTypes } from './self';
import type { Fields, Inferred, InferredEach, Issue, SpecBuilder, SpecOf } from './spec';

export type Predicates<
  C extends Catalogue,
  Registry,
  Types = TypesOf<C, Registry>,
  Refinements = never,
> = {
  /** The opposite of each predicate. */
  not: Override<C['negatedGuards'] & ParameterisedPredicates, NegatedGuards<Registry, Refinements>>;
  /** Whether the value fits the spec. */
  shape: <V, const S extends SpecOf<Types>>(
    value: V,
    spec: S,
  ) => value is Extract<
    unknown extends V ? Inferred<S, Types> : Branded<Narrow<V, Inferred<S, Types>>, 'spec'>,
    V
  >;
};

export type Handlers<Types> = { [Name in keyof Types]?: (value: Types[Name]) => unknown } & {
  default?: (value: unknown) => unknown;
};

export type Handled<H> =
  | { [Name in keyof H]: H[Name] extends (value: never) => infer R ? R : never }[keyof H]
  | ('default' extends keyof H ? never : undefined);

export type Observe<Self extends SelfTypes> = {
  /** The whole API again, with each failure passed to `handler` and not thrown. */
  observe: (handler: (error: Error) => unknown) => Self['observed'];
};

/** The members that are the same whether a failure is thrown or observed. */
export type Helpers<
  C extends Catalogue,
  Registry,
  Self extends SelfTypes,
  Types = TypesOf<C, Registry>,
  Refinements = never,
> = Registrars<Self> & {
  /** False if `NODE_NDEBUG` has turned assertions off. */
  readonly enabled: boolean;
  /** The same API, never off. */
  always: Self['module'];
  /** A separate copy of the module, with assertions off if `ndebug` says so. */
  _setExports: (ndebug?: unknown) => Self['module'];

  /** Each type as a predicate. */
  is: Override<C['guards'] & ParameterisedGuards, Guards<Registry, Refinements>> &
    Predicates<C, Registry, Types, Refinements>;

  /** `typeof value`. */
  getTypeof: (value: unknown) => string;
  /** The tag that `Object.prototype.toString` gives. */
  getClassname: (value: unknown) => string;

  /** Compiles a spec once, for use many times. It holds the combinators too. */
  spec: SpecBuilder<Types>;
  /** Lists the value's faults: the first 100, unless `limit` says otherwise. */
  validate: (
    value: unknown,
    spec: SpecOf<Types>,
    options?: { limit?: number | undefined },
  ) => Issue[];
  /** Registers specs as types. Those of one call may refer to each other and to themselves. */
  define: {
    /** Registers specs as types. Those of one call may refer to each other and to themselves. */
    (name: string, spec: SpecOf<Types>, options?: ReplaceOptions): void;
    (specs: Fields<Types>, options?: ReplaceOptions): void;
  };
  /** `fn` with its arguments and its result checked. */
  defend: {
    /** `fn` with its arguments and its result checked. */
    <
      const S extends readonly SpecOf<Types>[],
      F extends (...args: InferredEach<S, Types>) => unknown,
    >(
      fn: F,
      // The second half is what an editor completes names from.
      specs: S | NoInference<readonly SpecOf<Types>[], S>,
      returns?: SpecOf<Types>,
    ): F;
    <F extends AnyFunction | (new (...args: never) => unknown)>(
      fn: F,
      specs: readonly SpecOf<Types>[],
      returns?: SpecOf<Types>,
    ): F;
  };

  /** The one built-in type that best names the value. */
  kindOf: (value: unknown) => keyof C['types'];
  /** Every type that the value passes. */
  kindsOf: (value: unknown) => (keyof Types & string)[];
  /** Calls the first handler whose type the value passes, or else `default`. */
  byKind: <H extends Handlers<Types>>(
    value: unknown,
    handlers: H & Record<Exclude<keyof H, keyof Handlers<Types>>, never>,
  ) => Handled<H>;
};
