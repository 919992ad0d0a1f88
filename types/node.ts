import type nodeAssert from 'node:assert';
import type { EventEmitter } from 'node:events';
import type { Duplex, Readable, Stream, Writable } from 'node:stream';
import type { BuiltInTypes, WithRegistry } from './catalogue';
import type { FailureFields, Knot, Library, ObservedLibrary } from './library';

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

/** Each class is written out: importing a mapped member that is a type too crashes the compiler. */
interface OwnMembers extends Ok {
  Assert: MemberOf<Loose, 'Assert'>;
  AssertionError: Loose['AssertionError'];
  CallTracker: new () => CallTracker;
  EnhancedAssertionError: new (
    ...options: ConstructorParameters<Loose['AssertionError']>
  ) => EnhancedAssertionError;
}

type Flavour<Registry, Overrides, Self extends Knot> = OwnMembers &
  Overrides &
  Omit<Loose, 'strict' | keyof OwnMembers | keyof Overrides> &
  Library<Types<Registry>, Self>;

type Comparisons = 'equal' | 'deepEqual' | 'strictEqual' | 'deepStrictEqual';

export type Observed<Registry> = Omit<
  Loose,
  Comparisons | 'strict' | 'ok' | 'fail' | 'ifError' | keyof OwnMembers
> &
  Pick<OwnMembers, keyof OwnMembers> &
  Record<Comparisons, Loose['notEqual']> & { ifError(value: unknown): void } & ObservedLibrary<
    Types<Registry>,
    { module: Observed<Registry>; observed: Observed<Registry> }
  >;

// A body is a module without its `strict`, which the entry point's declaration adds.
export type Body<Registry> = Flavour<
  Registry,
  AssertPlusMembers,
  { module: Module<Registry>; observed: Observed<Registry> }
>;
export type StrictBody<Registry> = Flavour<
  Registry,
  StrictMembers,
  { module: StrictModule<Registry>; observed: Observed<Registry> }
>;

type Module<Registry> = Body<Registry> & { strict: StrictModule<Registry> };
export type StrictModule<Registry> = StrictBody<Registry> & { strict: StrictModule<Registry> };

/** A member that only some versions of Node, and of @types/node, have. */
export type MemberOf<M, Name> = Name extends keyof M ? M[Name] : undefined;

export type Assert = MemberOf<Loose, 'Assert'> extends new (...args: never) => infer T ? T : never;
