// `assert-prime/core` in a bundle for Node.
import { createCoreForNode } from '../library/node/core';
import { richPreview } from '../library/explanation/rich-preview';

export default createCoreForNode(() => ({ richPreview }));
