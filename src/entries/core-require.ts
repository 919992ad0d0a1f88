// `assert-prime/core` where Node loads it.
import { createCoreForNode } from '../library/node/core';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads only if it is needed
export default createCoreForNode(() => require('../library/node/lazy') as never);
