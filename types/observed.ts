// The module that `observe` returns. Its assertions do not narrow, because the program continues
// after a failure.
import type { Catalogue, Override, TypesOf } from './catalogue';
import type { Assertions, Label, VoidAssertion } from './forms';
import type { Helpers, Invariant, Observe } from './helpers';
import type { ParameterisedNegations } from './parameterised';
import type { SelfTypes } from './self';
import type { SpecOf } from './spec';

/** The same members, as assertions that do not narrow. */
export type Reporting<Members> = { [Name in keyof Members]: VoidAssertion };

export type Observing<C extends Catalogue, Registry, Self extends SelfTypes> = {
  (value: unknown, message?: string | Error): void;
  /** Reports a failure if the value is not truthy. */
  ok: (value: unknown, message?: string | Error) => void;
  /** Always reports a failure. */
  fail: (message?: string | Error) => void;
  /** Reports a failure if it is reached. */
  unreachable: (value: never, label?: Label) => void;
  /** Reports a failure if the value does not match the spec. */
  shape: (value: unknown, spec: SpecOf<TypesOf<C, Registry>>, label?: Label) => void;
  /** The opposite of each assertion: it reports a failure if the value has the type. */
  not: Override<Reporting<C['negations']> & ParameterisedNegations, Reporting<Registry>>;
  /** The same module, with detailed messages and strict equality. */
  strict: Self['module'];
};

export interface ObservedMust {
  /** Reports a failure for `null` and `undefined`. It returns the value in either case. */
  must: <V>(value: V, label?: Label | number) => V;
}

/** The members of an observed module, except `extend` and those that come from Node. */
export type ObservedLibrary<
  C extends Catalogue,
  Registry,
  Self extends SelfTypes,
  Refinements = never,
  Mark = unknown,
> = Override<
  Reporting<C['assertions']> & ParameterisedNegations & ObservedMust & Invariant & Observe<Self>,
  Reporting<Assertions<Registry>>
> &
  Observing<C, Registry, Self> &
  Helpers<C, Registry, Self, TypesOf<C, Registry> & Mark, Refinements>;
