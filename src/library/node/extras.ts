import type { Context } from '../api/context';
import { emitWarningNow } from './immediate-warning';
import type * as rare from './lazy';

export type LoadPreview = () => Pick<typeof rare, 'richPreview'>;

/** What `warn` and `reveal` gain under Node. A page has no environment to ask for either. */
export const extrasOf = (loadRare: LoadPreview): Partial<Context> => ({
  emitWarning: emitWarningNow,
  format: (value) => loadRare().richPreview(value),
});
