// The module that `observe` returns. Its assertions do not narrow, because the program continues
// after a failure.
import type { Catalogue, Override, TypesOf } from './catalogue';
import type { Assertions, Label, VoidAssertion } from './forms';
import type { Helpers, Observe } from './helpers';
import type { ParameterisedNegations } from './parameterised';
import type { SelfTypes } from './self';
import type { SpecOf } from './spec';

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
