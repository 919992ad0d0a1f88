// The host in browsers and workers. It imports nothing, and generates no code.
import type { Host } from '../api/host';
import { entries } from '../catalogue/lists';
import type { ErrorClass } from '../failure/error';
import { attempt, type Members } from '../language/realm';
import { createAssert } from '../standard';
import { AssertionError } from '../standard/error';
import { overAssert } from './over-assert';

// A bundle for no platform in particular may still run where there is a node:assert.
const native = attempt(() => globalThis.process.getBuiltinModule('node:assert')) as
  Members | undefined;
const own = createAssert((native?.AssertionError as ErrorClass | undefined) ?? AssertionError);

export const portableHost: Host = {
  ...overAssert(native ?? own, (strict) => (strict ? (own.strict as Members) : own)),
  entries,
};
