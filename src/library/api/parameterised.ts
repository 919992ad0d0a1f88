// The assertions that are not types: `must`, `unreachable`, and those that take a parameter, such as
// `inRange`.
import type { ParameterisedCheck } from '../catalogue/parameters';
import { parameterisedChecks } from '../catalogue/lists';
import type { Raise } from '../failure/error';
import type { AnyRecord } from '../language/values';

export interface Parameterised {
  /** With `shouldPass`, these are the members of `assert`. Without it, they are those of `assert.not`. */
  assertions(shouldPass: boolean, raise: Raise): AnyRecord;
  predicates(shouldPass: boolean): AnyRecord;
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
export function createMust(raise: Raise): unknown {
  return function must(value: unknown, label?: unknown): unknown {
    if (value === undefined || value === null) {
      raise({ expected: 'not nullish', value, path: [] }, label, 'detailed', must);
    }
    return value;
  };
}

export function createUnreachable(raise: Raise): unknown {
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
  const all = Object.entries<ParameterisedCheck>({ ...parameterisedChecks, sameKind });
  const mapChecks = (make: (definition: ParameterisedCheck) => unknown): AnyRecord =>
    Object.fromEntries(all.map(([name, definition]) => [name, make(definition)]));
  return {
    assertions: (shouldPass, raise) =>
      mapChecks((definition) => createParameterisedAssertion(definition, shouldPass, raise)),
    predicates: (shouldPass) => mapChecks((definition) => createPredicate(definition, shouldPass)),
  };
}
