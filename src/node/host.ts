import assert from 'node:assert';
import { types } from 'node:util';
import type { Host } from '../api/host';
import { engine, type Members } from '../catalogue/realm';
import { createFailures } from '../failure/error';
import { CallTracker } from './call-tracker';
import { switchedOff } from './off';

engine.isPromise = types.isPromise;

const nodeFlavour = (strict: boolean): typeof assert.ok => (strict ? assert.strict : assert);

export const nodeHost: Host = {
  ...createFailures(assert.AssertionError),
  hasLooseFlavour: true,

  // A wrapper would be quoted in the message and head the stack. A bound copy has no frame.
  callable: (strict) => nodeFlavour(strict).bind(undefined),

  members(strict: boolean, enabled: boolean): Members {
    const members: Members = { ...nodeFlavour(strict) };
    delete members.strict;
    members.CallTracker ??= CallTracker;
    return enabled ? members : switchedOff(members);
  },
};
