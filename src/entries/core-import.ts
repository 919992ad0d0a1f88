// `assert-prime/core` in a bundle for Node.
import { createCoreForNode } from '../library/node/core';

export default createCoreForNode();
