// What explained code imports.
import { helperOf } from '../library/explanation/helper';
import { showing } from '../library/explanation/message';
import { describe } from '../library/failure/describe';
import { preview } from '../library/failure/preview';

export type { Explain } from '../library/explanation/message';

export const withValues = helperOf(preview);
export const withoutValues = helperOf(describe);

export const revealing = showing(preview);
export const describing = showing(describe);
