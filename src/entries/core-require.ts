// `assert-prime/core` where Node loads it.
import { createCoreForNode } from '../library/node/core';
import { lazyModules } from './lazy-require';

export default createCoreForNode(lazyModules);
