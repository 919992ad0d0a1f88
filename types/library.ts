// The members that every entry point has, for its built-in types and the program's own.
// The generic groups of members are type aliases. For an interface, an editor would print all of
// its type arguments before the name of the member.
import type { AnyFunction } from '../src/library/catalogue/shapes';
import type { Catalogue, Override } from './catalogue';
import type { Assertions, Guards, Label, NegatedGuards, Negations, VoidAssertion } from './forms';
import type { Collection, Branded, Narrow, NoInference, Wide } from './narrowing';
import type {
  ParameterisedAssertions,
  ParameterisedGuards,
  ParameterisedNegations,
  ParameterisedPredicates,
} from './parameterised';
import type { Registrars, ReplaceOptions } from './registration';
import type { SelfTypes } from './self';
import type { Fields, Inferred, InferredEach, Issue, SpecBuilder, SpecOf } from './spec';

/** What a failed type assertion has, beyond an `AssertionError`. */
export interface FailureFields {
  /** Where the bad value is, such as `tags[1]`. */
  path: string;
  /** What it is, such as `number 2` or `string of length 7`. */
  received: string;
  /** The bad value itself. No reporter can list it. */
  value: unknown;
}

export type TypesOf<C extends Catalogue, Registry> = Override<C['types'], Registry>;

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

/** Fits only a collection that is read-only, which TypeScript's own narrowing would forget. */
export type ReadOnly<V> = keyof V & ('push' | 'clear') extends never ? unknown : never;

export type Narrowing<
  C extends Catalogue,
  Registry,
  Types = TypesOf<C, Registry>,
  Refinements = never,
> = {
  /** Assertions that fail when the value has the type. */
  not: Override<C['negations'] & ParameterisedNegations, Negations<Registry, Refinements>>;
  /** Fails if reached; it compiles only where TypeScript has ruled out every case. */
  unreachable: (value: never, label?: Label) => never;
  /** Asserts that the value fits the spec. */
  shape: {
    /** Asserts that the value fits the spec. */
    <V extends Collection, const S extends SpecOf<Types>>(
      value: V & ReadOnly<V>,
      spec: S,
      label?: Label,
    ): asserts value is V & ReadOnly<V> & Wide<Inferred<S, Types>>;
    <const S extends SpecOf<Types>>(
      value: unknown,
      spec: S,
      label?: Label,
    ): asserts value is Inferred<S, Types>;
  };
};

export interface Must {
  /** Asserts that the value is neither `null` nor `undefined`, and returns it. */
  must: <V>(value: V, label?: Label) => NonNullable<V>;
}

/** The member `extend`, unless the program has a type of that name. */
export type Extendable<Registry, Extend> = 'extend' extends keyof Registry
  ? unknown
  : {
      /**
       * Returns a separate module that also has your own types, in all four forms and in specs. Annotate
       * the result with `Extended`, or TypeScript cannot narrow through it.
       *
       * @example
       * const types = { money: { cents: 'uint', currency: "'EUR'|'USD'" } } as const;
       * const own: Extended<typeof types> = assert.extend(types);
       * own.money(value);
       * value.cents.toFixed();
       */
      extend: Extend;
    };

export type Library<
  C extends Catalogue,
  Registry,
  Self extends SelfTypes,
  Refinements = never,
> = Override<
  C['assertions'] & ParameterisedAssertions & Must & Observe<Self>,
  Assertions<Registry>
> &
  Narrowing<C, Registry, TypesOf<C, Registry>, Refinements> &
  Helpers<C, Registry, Self, TypesOf<C, Registry>, Refinements>;

export type Reporting<Members> = { [Name in keyof Members]: VoidAssertion };

export type Observing<C extends Catalogue, Registry, Self extends SelfTypes> = {
  (value: unknown, message?: string | Error): void;
  /** Reports a value that is not truthy. */
  ok: (value: unknown, message?: string | Error) => void;
  /** Always reports a failure. */
  fail: (message?: string | Error) => void;
  /** Reports that it was reached. */
  unreachable: (value: never, label?: Label) => void;
  /** Reports a value that does not fit the spec. */
  shape: (value: unknown, spec: SpecOf<TypesOf<C, Registry>>, label?: Label) => void;
  /** Assertions that report when the value has the type. */
  not: Override<Reporting<C['negations']> & ParameterisedNegations, Reporting<Registry>>;
  /** The same types with detailed messages, and strict equality. */
  strict: Self['module'];
};

export interface ObservedMust {
  /** Reports `null` and `undefined`, and returns the value as it is. */
  must: <V>(value: V, label?: Label) => V;
}

/** What `observe` gives. Nothing in it narrows, as the program goes on after a failure. */
export type ObservedLibrary<
  C extends Catalogue,
  Registry,
  Self extends SelfTypes,
  Refinements = never,
> = Override<
  Reporting<C['assertions']> & ParameterisedNegations & ObservedMust & Observe<Self>,
  Reporting<Assertions<Registry>>
> &
  Observing<C, Registry, Self> &
  Helpers<C, Registry, Self, TypesOf<C, Registry>, Refinements>;
