// The members that every entry point has, for its built-in types and the program's own.
import type { Catalogue, Override, TypesOf } from './catalogue';
import type { Assertions, Label, Negations } from './forms';
import type { Helpers, Observe } from './helpers';
import type { Collection, Wide } from './narrowing';
import type { ParameterisedAssertions, ParameterisedNegations } from './parameterised';
import type { SelfTypes } from './self';
import type { Inferred, SpecOf } from './spec';

/** What a failed type assertion has, beyond an `AssertionError`. */
export interface FailureFields {
  /** Where the bad value is, such as `tags[1]`. */
  path: string;
  /** What it is, such as `number 2` or `string of length 7`. */
  received: string;
  /** The bad value itself. No reporter can list it. */
  value: unknown;
}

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
