import { singleRegistrars } from './names';

/**
 * What a member of the module is with assertions off. The switch and the build plugin both go by
 * this, so they cannot disagree.
 *
 * - `assertion`: does nothing.
 * - `asyncAssertion`: returns a resolved promise.
 * - `wrapper`: returns its first argument.
 * - `flag`: is `false`.
 * - `module`: has the members of the module, each in its own role.
 * - `assertions`: holds only assertions.
 * - `registrar`: works, and the forms that it makes are assertions.
 * - `kept`: works.
 */
export type Role =
  | 'assertion'
  | 'asyncAssertion'
  | 'wrapper'
  | 'flag'
  | 'module'
  | 'assertions'
  | 'registrar'
  | 'kept';

const KEPT =
  'always _setExports is validate spec define kindOf kindsOf byKind getTypeof getClassname ' +
  'EnhancedAssertionError Assert AssertionError CallTracker';

const roles = new Map<string, Role>([
  ['rejects', 'asyncAssertion'],
  ['doesNotReject', 'asyncAssertion'],
  ['defend', 'wrapper'],
  ['enabled', 'flag'],
  ['strict', 'module'],
  ['not', 'assertions'],
  ['register', 'registrar'],
]);
for (const [name] of singleRegistrars) roles.set(name, 'registrar');
for (const name of KEPT.split(' ')) roles.set(name, 'kept');

export const roleOf = (name: string): Role => roles.get(name) ?? 'assertion';

export function noop(): void {}

function settleQuietly(subject: unknown): Promise<void> {
  silence(subject);
  return Promise.resolve();
}

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function silence(subject: unknown): void {
  try {
    // Only a native promise gets through: calling a thenable's own `then` might start its work.
    void Promise.prototype.then.call(subject, undefined, noop);
  } catch {
    // No promise, so nothing to handle.
  }
}

const STAND_INS: Partial<Record<Role, unknown>> = {
  assertion: noop,
  asyncAssertion: settleQuietly,
  wrapper: (fn: unknown): unknown => fn,
};

/** The member as it is with assertions off. */
export const switchedOff = (name: string, member: unknown): unknown =>
  STAND_INS[roleOf(name)] ?? member;
