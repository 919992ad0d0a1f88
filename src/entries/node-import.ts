// `assert-prime` in a bundle for Node.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import util from 'node:util';
import { createForNode } from '../library/node/host';
import { partialDeepStrictEqual, richPreview } from '../library/node/lazy';

export default createForNode({ assert, util }, readFileSync, () => ({
  partialDeepStrictEqual,
  richPreview,
}));
