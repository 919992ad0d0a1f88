// Creates the members of `assert` and `assert.not` that depend on the mode.
import { requireArgument } from '../failure/arguments';
import { createRaise } from '../failure/error';
import { isFunction, type AnyRecord } from '../language/values';
import { isAssertion, mapAssertions } from '../modes/map-assertions';
import { applyOffSwitchToAll, applyOffSwitchToForm } from '../modes/off-switch';
import { createNegatedAssertion, markAsAssertion } from '../registry/forms';
import { ON_REGISTER } from '../registry/names';
import type { NegationName, PublicMembers, Typed, Untyped } from '../registry/public-members';
import { createRegistrars } from '../registry/register';
import { standardFormOnly, type MethodFactory } from '../registry/registry';
import { limitArguments } from '../spec/surplus';
import type { HostName } from './host';
import { createAssertionFactory, needsWrapper, type Mode } from './mode';
import type { Module } from './module';
import { createMust, createUnreachable } from './parameterised';

/** Returns what `assert.not` is made of: a factory for the types' methods, and its other members. */
export function createNotParts(
  { context, parameterised }: Module,
  mode: Mode,
): [MethodFactory, AnyRecord] {
  const raise = createRaise(context, mode.report);
  return [
    standardFormOnly((type) => applyOffSwitchToForm(mode, createNegatedAssertion(type, raise))),
    applyOffSwitchToAll(mode, parameterised.assertions(false, raise)),
  ];
}

/** The members that a host supplies, and those that are objects which `assert.ts` creates on first use. */
type OtherName = HostName | 'always' | 'is' | 'not';

type AssertionName = NegationName | 'shape' | 'defend' | 'unreachable';

function createAssertions(
  { context, host, specs, parameterised }: Module,
  mode: Mode,
): Untyped<AssertionName | 'must'> {
  const raise = createRaise(context, mode.report);
  const hostMembers = host.getMembers(mode.strict);
  const assertions: Untyped<AssertionName> = {
    ...(needsWrapper(mode)
      ? mapAssertions(hostMembers, host.reportFailures.bind(undefined, mode.report))
      : hostMembers),
    ...parameterised.assertions(true, raise),
    ...specs.createAssertions(raise),
    unreachable: createUnreachable(raise),
  };
  // `must` is added afterwards, because it returns its value and so works as a predicate.
  for (const [name, member] of Object.entries(assertions)) {
    if (isAssertion(name, member)) markAsAssertion(member);
  }
  return applyOffSwitchToAll(mode, { ...assertions, must: createMust(raise) });
}

/** Returns the members of `assert`, except for the types' methods and the nested objects such as `is`. */
export function createMembers(
  module: Module,
  mode: Mode,
  assert: object,
): Untyped<Exclude<keyof PublicMembers, OtherName>> & Typed<'enabled'> {
  const { context, registry, specs, assertFunctions } = module;
  assertFunctions.add(markAsAssertion(assert));
  const registrars = createRegistrars(
    registry,
    specs.typeFromDefinition,
    assert,
    (target) => assertFunctions.has(target),
    createAssertionFactory(context, mode),
  );
  (registrars.register as AnyRecord)[Symbol.for(ON_REGISTER)] = registry.onChange.bind(registry);
  return {
    ...createAssertions(module, mode),
    ...module.helpers,
    ...registrars,
    enabled: mode.enabled,
    extend: limitArguments(specs.scope, 'extend', (types: unknown) => module.extend(types, mode)),
    observe(handler: unknown): object {
      requireArgument(isFunction(handler), 'handler', 'a function');
      return module.getAssert({ ...mode, report: (error) => void handler(error) });
    },
  };
}
