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
import type { Register, ReplaceOptions, RegisterOne, SingleRegistrar } from './registration';
import type { Fields, Inferred, InferredEach, Issue, SpecBuilder, SpecInput } from './spec';

/** What a failed type assertion has, beyond an `AssertionError`. */
export interface FailureFields {
  /** Where the bad value is, such as `tags[1]`. */
  path: string;
  /** What it is, such as `number 2` or `string of length 7`. */
  received: string;
  /** The bad value itself. No reporter can list it. */
  value: unknown;
}

interface Predicates<Types> {
  not: NegatedGuards<Types> & Omit<ParameterisedPredicates, keyof Types>;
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

/** Members that give way to a registered type of their name. */
interface Yielding<Self extends Knot> extends Pick<ParameterisedAssertions, 'closeTo'> {
  /** The whole API again, with each failure passed to `handler` and not thrown. */
  observe(this: void, handler: (error: Error) => unknown): Self['observed'];
  /** Asserts that the value is neither `null` nor `undefined`, and returns it. */
  must<V>(this: void, value: V, label?: Label): NonNullable<V>;
}

/** Carries a module's own type, which an intersection cannot mention directly. */
export interface Knot {
  module: unknown;
  observed: unknown;
}

interface Helpers<Types, Self extends Knot> extends Omit<ParameterisedAssertions, 'closeTo'> {
  /** False if `NODE_NDEBUG` has turned assertions off. */
  readonly enabled: boolean;
  /** The same API, never off. */
  always: Self['module'];
  /** A separate copy of the module, with assertions off if `ndebug` says so. */
  _setExports(ndebug?: unknown): Self['module'];

  /** Each type as a predicate. */
  is: Guards<Types> & Predicates<Types> & Omit<ParameterisedGuards, keyof Types>;
  /** Assertions that fail when the value has the type. */
  not: NegatedAssertions<Types> & Omit<ParameterisedNegations, keyof Types>;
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
  define(name: string, spec: SpecInput, options?: ReplaceOptions): void;
  /** Registers specs as types. They may refer to each other and to themselves. */
  define(specs: Fields, options?: ReplaceOptions): void;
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
  Omit<Yielding<Self>, keyof Types> &
  Helpers<Types, Self> & {
    [Name in SingleRegistrar]: RegisterOne<Self['module']>;
  };

/** Assertions that narrow nothing, as the program goes on after a failure. */
type Reporting<Names extends PropertyKey> = Record<Names, (value: unknown, label?: Label) => void>;

type Narrowing = keyof ParameterisedAssertions | 'is' | 'not' | 'shape' | 'unreachable';

export type ObservedLibrary<Types, Self extends Knot> = Reporting<
  keyof Assertions<Types> | 'unreachable'
> &
  Omit<
    ParameterisedNegations &
      Pick<Yielding<Self>, 'observe'> & { must<V>(this: void, value: V, label?: Label): V },
    keyof Types
  > &
  Omit<Helpers<Types, Self>, Narrowing> &
  Pick<Helpers<Types, Self>, 'is'> & { [Name in SingleRegistrar]: RegisterOne<Self['module']> } & {
    (value: unknown, message?: string | Error): void;
    ok(value: unknown, message?: string | Error): void;
    fail(message?: string | Error): void;
    shape(value: unknown, spec: SpecInput, label?: Label): void;
    not: Reporting<keyof Types> & Omit<ParameterisedNegations, keyof Types>;
    strict: Self['module'];
  };
