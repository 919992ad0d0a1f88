// The members of `assert.spec`.
import type { CombinatorName, Exactly } from '../../registry/public-members';
import type { NodeBuilder } from '../builder';
import { collections } from './collections';
import { fields } from './fields';
import { lazy } from './lazy';
import { leaves } from './leaves';
import { literals } from './literals';
import { logic } from './logic';
import { unions } from './union';

type Combinator = (...args: never[]) => NodeBuilder;

const all = { ...leaves, ...fields, ...collections, ...literals, ...logic, ...unions, lazy };

export const combinators: Record<string, Combinator> = all satisfies Exactly<
  CombinatorName,
  typeof all,
  Combinator
>;

/** The combinators whose `length` does not say how many arguments they take. */
const ARGUMENT_LIMITS: Record<string, number> = { lengthOf: 2, recordOf: 2 };

/** A combinator that has only a rest parameter takes any number. */
export const getArgumentLimit = (name: string): number =>
  ARGUMENT_LIMITS[name] ?? (combinators[name]?.length || Infinity);
