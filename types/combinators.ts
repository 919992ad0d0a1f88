// The signatures of `spec` and of its combinators.
// A combinator that has the type of its one spec records the kind 'anyOf', as a union with one branch.
import type {
  Applied,
  CheckSpec,
  FromCheck,
  Inferred,
  InferredEach,
  Intersection,
  RecordOf,
} from './inference';
import type { NoInference, Nullish } from './narrowing';
import type {
  Bound,
  BoundKind,
  Choice,
  Choices,
  Class,
  Combinator,
  Fields,
  Instance,
  Literal,
  Primitive,
  RangeKind,
  Spec,
  SpecOf,
} from './spec';

/**
 * What a combinator records of an argument. Each check is reduced to the type that it accepts, so
 * that a package's declarations need not name the classes of another library's schemas.
 */
export type Part<S> = S extends string | Literal
  ? S
  : S extends CheckSpec
    ? CheckPart<Applied<S>>
    : { [Key in keyof S]: Part<S[Key]> };

export type CheckPart<S> =
  S extends Combinator<unknown, infer Kind, infer Parts>
    ? Kind extends string
      ? Combinator<unknown, Kind, Parts>
      : Spec<FromCheck<S>>
    : Spec<FromCheck<S>>;

export interface SpecBuilder<Types> {
  /**
   * Compiles a spec, so that later checks are faster.
   *
   * @example
   * const User = assert.spec({ name: 'string', tags: 'string[]?' });
   * User.is({ name: 'Ada' }); // => true
   * assert.shape({ name: 7 }, User, 'user'); // throws: user.name (string) is required; received number 7
   */
  <const S extends SpecOf<Types>>(spec: S): Spec<Inferred<S, Types>>;
  /** Matches `spec`, `null`, `undefined` or a missing key. */
  optional<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
  ): Combinator<Inferred<S, Types> | Nullish, 'optional', Part<S>>;
  /** Matches an array whose elements all match `spec`. */
  arrayOf<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
  ): Combinator<Inferred<S, Types>[], 'arrayOf', Part<S>>;
  /** Matches an array that has exactly one element for each spec, in this order. */
  tuple<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Combinator<InferredEach<S, Types>, 'tuple', Part<S>>;
  /** Matches a plain object whose values all match `spec`. */
  recordOf<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
  ): Combinator<Record<string, Inferred<S, Types>>, 'recordOf', ['string', Part<S>]>;
  /** Matches a plain object whose keys match `key` and whose values match `value`. */
  recordOf<const K extends SpecOf<Types>, const V extends SpecOf<Types>>(
    this: void,
    key: K,
    value: V,
  ): Combinator<RecordOf<Inferred<K, Types>, Inferred<V, Types>>, 'recordOf', [Part<K>, Part<V>]>;
  /** Matches any one of these primitive values. */
  literal<const T extends readonly [Primitive, ...Primitive[]]>(
    this: void,
    ...values: T
  ): Spec<T[number]>;
  /** Matches what `spec` matches, and calls it `text` in error messages. */
  named<const S extends SpecOf<Types>>(
    this: void,
    text: string,
    spec: S,
  ): Combinator<Inferred<S, Types>, 'anyOf', Part<S>>;
  /** Matches a `Map` whose keys match `key` and whose values match `value`. */
  mapOf<const K extends SpecOf<Types>, const V extends SpecOf<Types>>(
    this: void,
    key: K,
    value: V,
  ): Combinator<Map<Inferred<K, Types>, Inferred<V, Types>>, 'mapOf', [Part<K>, Part<V>]>;
  /** Matches a `Set` whose items all match `spec`. */
  setOf<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
  ): Combinator<Set<Inferred<S, Types>>, 'setOf', Part<S>>;
  /** Matches a value that matches at least one of the specs. */
  anyOf<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Combinator<InferredEach<S, Types>[number], 'anyOf', Part<S[number]>>;
  /** Matches a value that matches all of the specs. */
  allOf<const S extends readonly SpecOf<Types>[]>(
    this: void,
    ...specs: S
  ): Combinator<Intersection<InferredEach<S, Types>>, 'allOf', Part<S>>;
  /**
   * Matches a value that matches `spec` and then passes `predicate`. Error messages show `text`.
   *
   * @example
   * const Span = assert.spec.refine({ from: 'uint', to: 'uint' }, (s) => s.from <= s.to, 'in order');
   * Span.is({ from: 2, to: 1 }); // => false
   */
  refine<const S extends SpecOf<Types>>(
    this: void,
    spec: S,
    predicate: (value: NoInference<Inferred<S, Types>, S>) => unknown,
    text?: string,
  ): Combinator<Inferred<S, Types>, 'anyOf', Part<S>>;
  /**
   * Matches the spec that `fn` returns, which may be declared later or contain this one. It calls `fn`
   * once, at first use. A constant that refers to itself needs a type annotation.
   *
   * @example
   * const Chain = assert.spec({ first: assert.spec.lazy(() => Link) });
   * const Link = { id: 'uint' } as const;
   * Chain.is({ first: { id: 1 } }); // => true
   */
  lazy<const S extends SpecOf<Types>>(
    this: void,
    fn: () => S,
  ): Combinator<Inferred<S, Types>, 'anyOf', Part<S>>;
  /** Matches a value that does not match `spec`. */
  not<const S extends SpecOf<Types>>(this: void, spec: S): Combinator<unknown, 'not', Part<S>>;
  /** Matches an object that has these fields and no others. */
  exact<const S extends Fields<Types>>(
    this: void,
    fields: S,
  ): Combinator<Inferred<S, Types>, 'anyOf', Part<S>>;
  /** Matches any value in an array, a set or an enum. */
  oneOf<const C extends Choices>(this: void, choices: C): Spec<Choice<C>>;
  /** Matches an instance of the class. */
  instanceOf<C extends Class>(this: void, Class: C): Spec<Instance<C>>;
  /** Matches a bigint or a date from `min` to `max`, inclusive. */
  inRange<B extends bigint | Date>(this: void, min: B, max: RangeKind<B>): Spec<RangeKind<B>>;
  /** Matches a number from `min` to `max`, inclusive. */
  inRange(this: void, min: number, max: number): Spec<number>;
  /** Matches a number, a bigint or a date that is below the bound, and of the same kind. */
  lessThan<B extends Bound>(this: void, bound: B): Spec<BoundKind<B>>;
  /** Matches a number, a bigint or a date that is at most the bound, and of the same kind. */
  lessThanOrEqual<B extends Bound>(this: void, bound: B): Spec<BoundKind<B>>;
  /** Matches a number, a bigint or a date that is above the bound, and of the same kind. */
  greaterThan<B extends Bound>(this: void, bound: B): Spec<BoundKind<B>>;
  /** Matches a number, a bigint or a date that is at least the bound, and of the same kind. */
  greaterThanOrEqual<B extends Bound>(this: void, bound: B): Spec<BoundKind<B>>;
  /**
   * Matches a value whose length or size is from `min` to `max`. Without `max`, it must be `min`.
   */
  lengthOf(this: void, min: number, max?: number): Spec<NonNullable<unknown>>;
}
