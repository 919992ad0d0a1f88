// What explained code imports.
import { createHelper } from '../library/explanation/helper';
import { createMessageBuilder } from '../library/explanation/legacy-message';
import { richPreview } from '../library/explanation/rich-preview';
import { describe } from '../library/failure/describe';

export type { Explain } from '../library/explanation/legacy-message';

export const withValues = createHelper({ format: richPreview, reveals: true });
export const withoutValues = createHelper({ format: describe, reveals: false });

// Only code that `explain` rewrote at commit 97d5a63 of version 0.1.0 imports these.
export const revealing = createMessageBuilder(richPreview);
export const describing = createMessageBuilder(describe);
