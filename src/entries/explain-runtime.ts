// What explained code imports.
import { helperOf } from '../library/explanation/helper';
import { showing } from '../library/explanation/message';
import { richPreview } from '../library/explanation/rich-preview';
import { describe } from '../library/failure/describe';

export type { Explain } from '../library/explanation/message';

export const withValues = helperOf({ show: richPreview, reveals: true });
export const withoutValues = helperOf({ show: describe, reveals: false });

export const revealing = showing(richPreview);
export const describing = showing(describe);
