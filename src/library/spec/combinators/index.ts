// The members of `assert.spec`.
import type { NodeBuilder } from '../node';
import { collections } from './collections';
import { fields } from './fields';
import { leaves } from './leaves';
import { literals } from './literals';
import { logic } from './logic';
import { unions } from './union';

export const combinators: Record<string, (...args: never[]) => NodeBuilder> = {
  ...leaves,
  ...fields,
  ...collections,
  ...literals,
  ...logic,
  ...unions,
};
