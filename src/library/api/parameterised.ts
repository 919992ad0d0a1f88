// The assertions that are not types: `must`, `unreachable`, and those that take a parameter, such as
// `inRange`.
import type { ParameterisedCheck } from '../catalogue/parameters';
import { parameterisedChecks } from '../catalogue/lists';
import type { Raise } from '../failure/error';
import type { Exactly, NegationName, ObservedMembers } from '../registry/public-members';

type Members = Record<NegationName, unknown>;

export interface Parameterised {
  /** With `shouldPass`, these are the members of `assert`. Without it, they are those of `assert.not`. */
  assertions(shouldPass: boolean, raise: Raise): Members;
  predicates(shouldPass: boolean): Members;
}

export function createParameterisedAssertion(
  definition: ParameterisedCheck,
  shouldPass: boolean,
  raise: Raise,
): unknown {
  const { arity, check, expected, failureDetails } = definition;
  return function assertion(value: unknown, first: unknown, second: unknown, third: unknown): void {
    if (check(value, first, second) === shouldPass) return;
    const text = (shouldPass ? '' : 'not ') + expected(first, second);
    const failure = { ...failureDetails?.(first), expected: text, value, path: [] };
    raise(failure, arity === 1 ? second : third, 'detailed', assertion);
  };
}

const createPredicate =
  ({ check }: ParameterisedCheck, shouldPass: boolean) =>
  (value: unknown, first: unknown, second: unknown): boolean =>
    check(value, first, second) === shouldPass;

// No function here ends in `return raise()`. JavaScriptCore drops the frame of a tail call, and that
// frame marks where the error's stack is cut.
export function createMust(raise: Raise): ObservedMembers['must'] {
  return function must<V>(value: V, label?: unknown): V {
    if (value === undefined || value === null) {
      raise({ expected: 'not nullish', value, path: [] }, label, 'detailed', must);
    }
    return value;
  };
}

export function createUnreachable(raise: Raise): ObservedMembers['unreachable'] {
  return function unreachable(value: unknown, label?: unknown): void {
    raise({ expected: 'never', value, path: [] }, label, 'detailed', unreachable);
  };
}

export function createParameterised(kindOf: (value: unknown) => string): Parameterised {
  const sameKind: ParameterisedCheck = {
    arity: 1,
    check: (value, other) => kindOf(value) === kindOf(other),
    expected: kindOf,
  };
  const checks = { ...parameterisedChecks, sameKind };
  const all = Object.entries(checks satisfies Exactly<NegationName, typeof checks>);
  const mapChecks = (make: (definition: ParameterisedCheck) => unknown): Members =>
    Object.fromEntries(all.map(([name, definition]) => [name, make(definition)])) as Members;
  return {
    assertions: (shouldPass, raise) =>
      mapChecks((definition) => createParameterisedAssertion(definition, shouldPass, raise)),
    predicates: (shouldPass) => mapChecks((definition) => createPredicate(definition, shouldPass)),
  };
}
