// The assertions that are no type: those that take a parameter, `must` and `unreachable`.
import type { Relation } from '../catalogue/parameters';
import { relations } from '../catalogue/lists';
import type { Raise } from '../failure/error';
import type { Members } from '../language/realm';
import { noop, unchanged } from '../modes/no-ops';
import { raiseOf, type Copy, type Flavour } from './context';

export interface Parameterised {
  /** For `assert` if a pass is wanted, or else for `not`. */
  assertions(wanted: boolean, raise: Raise): Members;
  predicates(wanted: boolean): Members;
}

export function relatedOf(relation: Relation, wanted: boolean, raise: Raise): unknown {
  const { arity, check, expected, about } = relation;
  return function related(value: unknown, first: unknown, second: unknown, third: unknown): void {
    if (check(value, first, second) === wanted) return;
    const text = (wanted ? '' : 'not ') + expected(first, second);
    const fault = { ...about?.(first), expected: text, value, path: [] };
    raise(fault, arity === 1 ? second : third, 'detailed', related);
  };
}

const predicateOf =
  ({ check }: Relation, wanted: boolean) =>
  (value: unknown, first: unknown, second: unknown): boolean =>
    check(value, first, second) === wanted;

// Nothing here ends in `return raise()`: JavaScriptCore drops the frame of a tail call, and the
// stack is cut at that frame.
export function mustOf(copy: Copy, flavour: Flavour): unknown {
  if (!flavour.on) return unchanged;
  const raise = raiseOf(copy, flavour);
  return function must(value: unknown, label?: unknown): unknown {
    if (value === undefined || value === null) {
      raise({ expected: 'not nullish', value, path: [] }, label, 'detailed', must);
    }
    return value;
  };
}

export function unreachableOf(copy: Copy, flavour: Flavour): unknown {
  if (!flavour.on) return noop;
  const raise = raiseOf(copy, flavour);
  return function unreachable(value: unknown, label?: unknown): void {
    raise({ expected: 'never', value, path: [] }, label, 'detailed', unreachable);
  };
}

export function createParameterised(kindOf: (value: unknown) => string): Parameterised {
  const sameKind: Relation = {
    arity: 1,
    check: (value, other) => kindOf(value) === kindOf(other),
    expected: kindOf,
  };
  const all = Object.entries<Relation>({ ...relations, sameKind });
  const each = (make: (relation: Relation) => unknown): Members =>
    Object.fromEntries(all.map(([name, relation]) => [name, make(relation)]));
  return {
    assertions: (wanted, raise) => each((relation) => relatedOf(relation, wanted, raise)),
    predicates: (wanted) => each((relation) => predicateOf(relation, wanted)),
  };
}
