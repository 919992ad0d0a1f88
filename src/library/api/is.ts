// Creates `assert.is`. Its predicates assert nothing, so no mode changes them.
import { createNegatedPredicate, createPredicate, predicateNames } from '../registry/forms';
import type { PredicateName } from '../registry/public-members';
import { standardFormOnly, type MethodFactory } from '../registry/registry';
import type { Module } from './module';

const createNamedPredicate: MethodFactory = ({ name, type, form }) => {
  const predicate = createPredicate(type, form);
  predicateNames.set(predicate, name);
  return predicate;
};

export function createIs({ registry, specs, parameterised }: Module): object {
  const not = registry.install(
    {},
    standardFormOnly(createNegatedPredicate),
    parameterised.predicates(false),
  );
  const otherMembers: Record<PredicateName, unknown> = {
    ...parameterised.predicates(true),
    shape: specs.isShape,
    not,
  };
  return registry.install({}, createNamedPredicate, otherMembers);
}
