// `assert-prime` in a bundle for Node.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import util from 'node:util';
import { createForNode } from '../library/node/main';

export default createForNode({ assert, util }, readFileSync);
