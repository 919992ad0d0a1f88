// What every entry point has, over a table of types.
import type { AnyFunction } from '../src/catalogue/classic';
import type { BuiltInTypes } from './catalogue';
import type { Assertions, Guards, Label, NegatedAssertions, NegatedGuards, Passes } from './forms';
import type { Marked, Narrow, Passed } from './narrowing';
import type {
  ParameterisedAssertions,
  ParameterisedGuards,
  ParameterisedNegations,
  ParameterisedPredicates,
} from './parameterised';
import type { Register, RegisterOne, SingleRegistrar } from './registration';
import type { Fields, Inferred, InferredEach, Issue, SpecBuilder, SpecInput } from './spec';

/** What a failed type assertion has, beyond an `AssertionError`. */
export interface FailureFields {
  /** Where the bad value is, such as `tags[1]`. */
  path: string;
  /** What it is, such as `number 2` or `string of length 7`. */
  received: string;
  /** The bad value itself. Not enumerable. */
  value: unknown;
}

interface Predicates<Types> extends ParameterisedGuards {
  not: NegatedGuards<Types> & ParameterisedPredicates;
  /** Whether the value fits the spec. */
  shape<V, const S extends SpecInput>(
    value: V,
    spec: S,
  ): value is Extract<
    unknown extends V ? Inferred<S, Types> : Marked<Narrow<V, Inferred<S, Types>>, Passed<'spec'>>,
    V
  >;
}

type Handlers<Types> = { [Name in keyof Types]?: (value: Passes<Types[Name]>) => unknown } & {
  default?: (value: unknown) => unknown;
};

type Handled<H> =
  | { [Name in keyof H]: H[Name] extends (value: never) => infer R ? R : never }[keyof H]
  | ('default' extends keyof H ? never : undefined);

/** Carries a module's own type, which an intersection cannot mention directly. */
export interface Knot {
  module: unknown;
}

interface Helpers<Types, Self extends Knot> extends ParameterisedAssertions {
  /** False if `NODE_NDEBUG` has turned assertions off. */
  readonly enabled: boolean;
  /** The same API, never off. */
  always: Self['module'];
  /** A separate copy of the module, with assertions off if `ndebug` says so. */
  _setExports(ndebug?: unknown): Self['module'];

  /** Each type as a predicate. */
  is: Guards<Types> & Predicates<Types>;
  /** Assertions that fail when the value has the type. */
  not: NegatedAssertions<Types> & ParameterisedNegations;
  /** Fails if reached; it compiles only where TypeScript has ruled out every case. */
  unreachable(value: never, label?: Label): never;

  register: Register<Self['module']>;
  /** `typeof value`. */
  getTypeof(this: void, value: unknown): string;
  /** The tag that `Object.prototype.toString` gives. */
  getClassname(this: void, value: unknown): string;

  spec: SpecBuilder<Types>;
  /** Asserts that the value fits the spec. */
  shape<const S extends SpecInput>(
    value: unknown,
    spec: S,
    label?: Label,
  ): asserts value is Inferred<S, Types>;
  /** Lists the value's faults: the first 100, unless `limit` says otherwise. */
  validate(value: unknown, spec: SpecInput, options?: { limit?: number | undefined }): Issue[];
  /** Registers a spec as a type. */
  define(name: string, spec: SpecInput): void;
  /** Registers specs as types. They may refer to each other and to themselves. */
  define(specs: Fields): void;
  /** `fn` with its arguments and its result checked. */
  defend<
    const S extends readonly SpecInput[],
    F extends (...args: InferredEach<S, Types>) => unknown,
  >(
    fn: F,
    specs: S,
    returns?: SpecInput,
  ): F;
  defend<F extends AnyFunction | (new (...args: never) => unknown)>(
    fn: F,
    specs: readonly SpecInput[],
    returns?: SpecInput,
  ): F;

  /** The one built-in type that best names the value. */
  kindOf(this: void, value: unknown): keyof BuiltInTypes;
  /** Every type that the value passes. */
  kindsOf(this: void, value: unknown): (keyof Types & string)[];
  /** Calls the first handler whose type the value passes, or else `default`. */
  byKind<H extends Handlers<Types>>(
    value: unknown,
    handlers: H & Record<Exclude<keyof H, keyof Handlers<Types>>, never>,
  ): Handled<H>;
}

export type Library<Types, Self extends Knot> = Assertions<Types> &
  Helpers<Types, Self> & {
    [Name in SingleRegistrar]: RegisterOne<Self['module']>;
  };
