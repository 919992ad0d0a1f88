// The forms of the checks that take a parameter.
import type { Members } from '../language/realm';
import type { Raise } from '../failure/error';
import { relations, type Relation } from '../catalogue/relations';

export interface Parameterised {
  readonly assert: Members;
  readonly not: Members;
  readonly is: Members;
  readonly isNot: Members;
}

function assertionOf({ arity, check, expected }: Relation, wanted: boolean, raise: Raise): unknown {
  return function related(value: unknown, first: unknown, second: unknown, third: unknown): void {
    if (check(value, first, second) === wanted) return;
    const fault = { expected: (wanted ? '' : 'not ') + expected(first, second), value, path: [] };
    raise(fault, arity === 1 ? second : third, 'detailed', related);
  };
}

const predicateOf =
  ({ check }: Relation, wanted: boolean) =>
  (value: unknown, first: unknown, second: unknown): boolean =>
    check(value, first, second) === wanted;

export function createParameterised(
  kindOf: (value: unknown) => string,
  raise: Raise,
): Parameterised {
  const sameKind: Relation = {
    arity: 1,
    check: (value, other) => kindOf(value) === kindOf(other),
    expected: kindOf,
  };
  const forms: Parameterised = { assert: {}, not: {}, is: {}, isNot: {} };
  for (const [name, relation] of Object.entries<Relation>({ ...relations, sameKind })) {
    forms.assert[name] = assertionOf(relation, true, raise);
    forms.not[name] = assertionOf(relation, false, raise);
    forms.is[name] = predicateOf(relation, true);
    forms.isNot[name] = predicateOf(relation, false);
  }
  forms.assert.unreachable = function unreachable(value: unknown, label?: unknown): never {
    // No `return`: JavaScriptCore drops the frame of a tail call, and the stack is cut at this one.
    raise({ expected: 'never', value, path: [] }, label, 'detailed', unreachable);
  };
  return forms;
}
