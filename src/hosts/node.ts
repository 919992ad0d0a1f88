import assert from 'node:assert';
import { types } from 'node:util';
import type { Host } from '../api/host';
import { catalogue } from '../catalogue';
import { kind } from '../catalogue/entry';
import { compile } from '../codegen/compile';
import { ownLoop } from '../codegen/loop';
import type { Members } from '../language/realm';
import { enhance } from '../failure/error';
import { CallTracker } from './call-tracker';
import { switchedOff } from '../modes/idle';
import { requote } from './quote';

const nodeFlavour = (strict: boolean): typeof assert.ok => (strict ? assert.strict : assert);

export const nodeHost: Host = {
  AssertionError: assert.AssertionError,
  EnhancedAssertionError: enhance(assert.AssertionError),
  requote: requote.bind(undefined, (path) =>
    (require('node:fs') as typeof import('node:fs')).readFileSync(path, 'utf8'),
  ),
  entries: { ...catalogue, promise: kind(types.isPromise) },
  hasLooseFlavour: true,
  compile,
  ownLoop,

  // A wrapper would be quoted in the message and head the stack. A bound copy has no frame.
  callable: (strict) => nodeFlavour(strict).bind(undefined),

  members(strict: boolean, enabled: boolean): Members {
    const members: Members = { ...nodeFlavour(strict) };
    delete members.strict;
    members.CallTracker ??= CallTracker;
    return enabled ? members : switchedOff(members);
  },
};
