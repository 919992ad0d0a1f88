import type nodeAssert from 'node:assert';
import type { EventEmitter } from 'node:events';
import type { Duplex, Readable, Stream, Writable } from 'node:stream';
import type { BuiltInTypes, WithRegistry } from './catalogue';
import type { FailureFields, Library } from './library';

/** Where @types/node is at hand, these narrow to its classes. */
interface NodeClasses {
  buffer: Buffer;
  stream: Stream;
  readable: Readable;
  writable: Writable;
  duplex: Duplex;
  eventEmitter: EventEmitter;
}

export type Types<Registry> = WithRegistry<WithRegistry<BuiltInTypes, NodeClasses>, Registry>;

export type AssertionError = nodeAssert.AssertionError;
export type AssertPredicate = nodeAssert.AssertPredicate;

export interface EnhancedAssertionError extends AssertionError, FailureFields {}

export interface CallTrackerCall {
  thisArg: object;
  arguments: unknown[];
}

export interface CallTrackerReportInformation {
  message: string;
  actual: number;
  expected: number;
  operator: string;
  stack: object;
}

type Tracked = (...args: never[]) => unknown;

/** Written out, as newer versions of @types/node have none. */
export interface CallTracker {
  calls(exact?: number): () => void;
  calls(fn: undefined, exact?: number): () => void;
  calls<F extends Tracked>(fn?: F, exact?: number): F;
  getCalls(fn: Tracked | NewableFunction): CallTrackerCall[];
  report(): CallTrackerReportInformation[];
  reset(fn?: Tracked | NewableFunction): void;
  verify(): void;
}

type Loose = typeof nodeAssert;
type Ok = Loose['ok'];

/** Calls that @types/assert-plus allows and @types/node does not. */
interface AssertPlusMembers {
  fail: Loose['fail'] &
    ((actual: unknown, expected: unknown, message: unknown, operator: unknown) => never);
  deepEqual: Loose['deepEqual'] & (<T>(actual: T, expected: T, message?: string) => void);
  throws: Loose['throws'] & ((block: unknown, error?: unknown, message?: string) => void);
  doesNotThrow: Loose['doesNotThrow'] &
    ((block: unknown, error?: unknown, message?: string) => void);
}

interface StrictMembers {
  equal: Loose['strictEqual'];
  notEqual: Loose['notStrictEqual'];
  deepEqual: Loose['deepStrictEqual'];
  notDeepEqual: Loose['notDeepStrictEqual'];
}

interface OwnMembers<Registry> extends Ok {
  /** `node:assert/strict` with the same types, and detailed messages. */
  strict: StrictModule<Registry>;
  CallTracker: new () => CallTracker;
  EnhancedAssertionError: new (
    ...options: ConstructorParameters<Loose['AssertionError']>
  ) => EnhancedAssertionError;
}

type Flavour<Registry, Overrides> = OwnMembers<Registry> &
  Overrides &
  Omit<Loose, 'strict' | 'CallTracker' | keyof Overrides>;

export type Module<Registry> = Flavour<Registry, AssertPlusMembers> &
  Library<Types<Registry>, { module: Module<Registry> }>;

export type StrictModule<Registry> = Flavour<Registry, StrictMembers> &
  Library<Types<Registry>, { module: StrictModule<Registry> }>;

/** A member that only some versions of Node, and of @types/node, have. */
export type MemberOf<M, Name> = Name extends keyof M ? M[Name] : undefined;

export type Assert = MemberOf<Loose, 'Assert'> extends new (...args: never) => infer T ? T : never;
