// What explained code imports.
import { createHelper } from '../library/explanation/helper';
import { createMessageBuilder } from '../library/explanation/legacy-message';
import { richPreview } from '../library/explanation/rich-preview';
import { describe } from '../library/failure/describe';

export type { Explain } from '../library/explanation/legacy-message';

export const withValues = createHelper({ format: richPreview, reveals: true });
export const withoutValues = createHelper({ format: describe, reveals: false });

// Code that an earlier release explained, such as a cached or published build, still imports these.
export const revealing = createMessageBuilder(richPreview);
export const describing = createMessageBuilder(describe);
