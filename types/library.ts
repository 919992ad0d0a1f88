// The members that every entry point has, for its built-in types and the program's own.
import type { Catalogue, Override, TypesOf } from './catalogue';
import type { Assertions, Label, Negations } from './forms';
import type { Helpers, Invariant, Observe } from './helpers';
import type { Inferred } from './inference';
import type { Collection, Wide } from './narrowing';
import type { ParameterisedAssertions, ParameterisedNegations } from './parameterised';
import type { SelfTypes } from './self';
import type { SpecOf } from './spec';

/** The fields that the error of a failed type assertion adds to `AssertionError`. */
export interface FailureFields {
  /** Where the failing value is, such as `tags[1]`. */
  path: string;
  /** What the value at `path` had to be, such as `uint`. */
  expectedAtPath: string;
  /** A description of the failing value, such as `number 2` or `string of length 7`. */
  received: string;
  /**
   * The failing value. It is not an own property, so loggers and test reporters do not print it.
   */
  value: unknown;
}

/**
 * `unknown` for a read-only collection, and `never` for one that can be changed. An overload uses
 * it to keep `readonly`, which TypeScript's own narrowing would drop.
 */
export type ReadOnly<V> = keyof V & ('push' | 'clear') extends never ? unknown : never;

export type Narrowing<
  C extends Catalogue,
  Registry,
  Types = TypesOf<C, Registry>,
  Refinements = never,
> = {
  /**
   * The opposite of each assertion: it throws if the value has the type.
   *
   * @example
   * assert.not.nullish(null, 'user'); // throws: user (not nullish) is required; received null
   */
  not: Override<C['negations'] & ParameterisedNegations, Negations<Registry, Refinements>>;
  /**
   * Throws if it is reached. The call compiles only where every case has been handled.
   *
   * @example
   * function sign(kind: 'credit' | 'debit'): number {
   *   if (kind === 'credit') return 1;
   *   if (kind === 'debit') return -1;
   *   return assert.unreachable(kind);
   * }
   */
  unreachable: (value: never, label?: Label) => never;
  /**
   * Asserts that the value matches the spec, and narrows it to the spec's type.
   *
   * @example
   * const server: unknown = { host: 'localhost', port: 8080 };
   * assert.shape(server, { host: 'hostname', port: 'port?' }, 'server');
   * server.host; // => 'localhost'
   */
  shape: {
    /**
     * Asserts that the value matches the spec, and narrows it to the spec's type.
     *
     * @example
     * const user: unknown = JSON.parse('{ "name": "Ada", "tags": ["admin"] }');
     * assert.shape(user, { name: 'string', tags: 'string[]' }, 'user');
     * user.tags.length; // => 1
     */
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
  /**
   * Asserts that the value is neither `null` nor `undefined`, and returns it.
   *
   * @example
   * const names = new Map([[1, 'Ada']]);
   * assert.must(names.get(1), 'name').length; // => 3
   */
  must: <V>(value: V, label?: Label | number) => NonNullable<V>;
}

/** The member `extend`, unless the program has a type of that name. */
export type Extendable<Registry, Extend> = 'extend' extends keyof Registry
  ? unknown
  : {
      /**
       * Returns a separate module that also has your own types, in all four forms and in specs.
       * Each entry is a spec, such as a type guard, a pattern or an object of fields. Annotate the
       * result with `Extended`, or TypeScript cannot narrow through it.
       *
       * @example
       * import type { Extended } from 'assert-prime';
       *
       * const types = { money: { cents: 'uint', currency: "'EUR'|'USD'" } } as const;
       * const own: Extended<typeof types> = assert.extend(types);
       *
       * const price: unknown = { cents: 499, currency: 'EUR' };
       * own.money(price, 'price');
       * price.cents; // => 499
       */
      extend: Extend;
    };

/** Everything that this library adds to Node's members, except `extend` and `strict`. */
export type Library<
  C extends Catalogue,
  Registry,
  Self extends SelfTypes,
  Refinements = never,
  Mark = unknown,
> = Override<
  C['assertions'] & ParameterisedAssertions & Must & Invariant & Observe<Self>,
  Assertions<Registry>
> &
  Narrowing<C, Registry, TypesOf<C, Registry> & Mark, Refinements> &
  Helpers<C, Registry, Self, TypesOf<C, Registry> & Mark, Refinements>;
