// `assert-prime/core` in a bundle for Node.
import { createCoreForNode } from '../library/node/core';
import { lazyModules } from './lazy-import';

export default createCoreForNode(lazyModules);
