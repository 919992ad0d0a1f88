// The types of `assert-prime` and `assert-prime/strict`: Node's members and this library's. This
// file is also the entry point `assert-prime/types/node`.
// A default import would need `esModuleInterop` in the user's project.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import type nodeAssert = require('node:assert');
import type { TypesOf } from './catalogue';
import type {
  BaseExtension,
  Entries,
  ExtendFunction,
  Extension,
  NextExtension,
  NoExtension,
  ScopeMark,
} from './extend';
import type { NodeCatalogue, NodeTypes } from './generated/node';
import type { Extendable, FailureFields, Library } from './library';
import type { NoInference } from './narrowing';
import type { ObservedLibrary } from './observed';
import type { SelfTypes } from './self';
import type { SpellingCheck } from './spelling';

export type * from './generated/node';

export type Types<Registry> = TypesOf<NodeCatalogue, Registry>;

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

export type Tracked = (...args: never[]) => unknown;

/* eslint-disable @typescript-eslint/no-unsafe-function-type -- @types/node takes `Function` too */
/**
 * Node's `CallTracker`. It is declared here because newer versions of @types/node have dropped it.
 */
export interface CallTracker {
  calls(exact?: number): () => void;
  calls(fn: undefined, exact?: number): () => void;
  calls<F extends Tracked>(fn?: F, exact?: number): F;
  getCalls(fn: Function): CallTrackerCall[];
  report(): CallTrackerReportInformation[];
  reset(fn?: Function): void;
  verify(): void;
}

export type NodeAssert = typeof nodeAssert;
export type Ok = NodeAssert['ok'];

/** Node's members, with the extra calls that @types/assert-plus allows. */
export interface AssertPlusMembers {
  /** Always throws. */
  fail: NodeAssert['fail'] &
    ((actual: unknown, expected: unknown, message: unknown, operator: unknown) => never);
  /** Asserts that two values are deeply equal, comparing primitives with `==`. */
  deepEqual: NodeAssert['deepEqual'] & (<T>(actual: T, expected: T, message?: string) => void);
  /** Asserts that the function throws. */
  throws: NodeAssert['throws'] & ((block: unknown, error?: unknown, message?: string) => void);
  /** Asserts that the function does not throw. */
  doesNotThrow: NodeAssert['doesNotThrow'] &
    ((block: unknown, error?: unknown, message?: string) => void);
}

/** The members that differ in `assert-prime/strict`. */
export interface StrictMembers extends Omit<AssertPlusMembers, 'deepEqual'> {
  /** The same as `strictEqual`. */
  equal: NodeAssert['strictEqual'];
  /** The same as `notStrictEqual`. */
  notEqual: NodeAssert['notStrictEqual'];
  /** The same as `deepStrictEqual`. */
  deepEqual: NodeAssert['deepStrictEqual'];
  /** The same as `notDeepStrictEqual`. */
  notDeepEqual: NodeAssert['notDeepStrictEqual'];
}

/**
 * The members that are not simply taken from @types/node. Each class must be listed here: the
 * compiler crashes when a program imports a member of a mapped type that is also a type's name.
 */
export interface OwnMembers extends Ok {
  /** Asserts that `actual` contains everything in `expected`. It may contain more. */
  partialDeepStrictEqual: NodeAssert extends { partialDeepStrictEqual: infer Own }
    ? Own
    : NodeAssert['notEqual'];
  /** Node's `Assert` class. It is `undefined` in versions of Node that do not have it. */
  Assert: MemberOf<NodeAssert, 'Assert'>;
  /** The class of the errors that assertions throw. */
  AssertionError: NodeAssert['AssertionError'];
  /** Checks how often functions are called. */
  CallTracker: new () => CallTracker;
  /** The subclass of `AssertionError` that type assertions and specs throw. */
  EnhancedAssertionError: new (
    ...options: ConstructorParameters<NodeAssert['AssertionError']>
  ) => EnhancedAssertionError;
}

export type ModuleMembers<
  Registry,
  Overrides,
  Self extends SelfTypes,
  Refinements = never,
  Mark = unknown,
> = OwnMembers &
  Overrides &
  Omit<NodeAssert, 'strict' | keyof OwnMembers | keyof Overrides> &
  Library<NodeCatalogue, Registry, Self, Refinements, Mark>;

export type Comparisons = 'equal' | 'deepEqual' | 'strictEqual' | 'deepStrictEqual';

export type Observed<Registry, Added extends Extension = NoExtension> = Omit<
  NodeAssert,
  Comparisons | 'strict' | 'ok' | 'fail' | 'ifError' | keyof OwnMembers
> &
  Pick<OwnMembers, keyof OwnMembers> &
  Record<Comparisons, NodeAssert['notEqual']> & { ifError(value: unknown): void } & ObservedLibrary<
    NodeCatalogue,
    Registry,
    { module: Observed<Registry, Added>; observed: Observed<Registry, Added> },
    Added['refinements'],
    ScopeMark<Added>
  > &
  Extendable<Registry, ObservedExtend<Added>['signature']>;

/** A module without its member `strict`, which the entry point's declaration file adds. */
export type Body<Registry, Added extends Extension = NoExtension> = ModuleMembers<
  Registry,
  AssertPlusMembers,
  { module: Module<Registry, Added>; observed: Observed<Registry, Added> },
  Added['refinements'],
  ScopeMark<Added>
> &
  Extendable<Registry, Extend<Added>['signature']>;
export type StrictBody<Registry, Added extends Extension = NoExtension> = ModuleMembers<
  Registry,
  StrictMembers,
  { module: StrictModule<Registry, Added>; observed: Observed<Registry, Added> },
  Added['refinements'],
  ScopeMark<Added>
> &
  Extendable<Registry, StrictExtend<Added>['signature']>;

export type Module<Registry, Added extends Extension = NoExtension> = Body<Registry, Added> & {
  strict: StrictModule<Registry, Added>;
};
export type StrictModule<Registry, Added extends Extension = NoExtension> = StrictBody<
  Registry,
  Added
> & { strict: StrictModule<Registry, Added> };

export type ExtendedModule<Added extends Extension> = Module<Added['types'], Added>;
export type ExtendedStrictModule<Added extends Extension> = StrictModule<Added['types'], Added>;
export type ExtendedObserved<Added extends Extension> = Observed<Added['types'], Added>;

// `extend` and `Extended` share one alias, so that they give the very same type. The compiler would
// compare two separate types member by member.
export type ExtendResult<Earlier extends Extension, Given> = NoInference<
  ExtendedModule<NextExtension<NodeTypes, Earlier, Given>>,
  Given
>;
export type StrictExtendResult<Earlier extends Extension, Given> = NoInference<
  ExtendedStrictModule<NextExtension<NodeTypes, Earlier, Given>>,
  Given
>;

// The signature is wrapped in a property so that an editor shows it, and not an interface's name.
export interface Extend<Earlier extends Extension> {
  signature: {
    <const Given extends Entries<Types<Earlier['types']>>>(
      types: Given & SpellingCheck<Given, Types<Earlier['types']>, Earlier>,
    ): ExtendResult<Earlier, Given>;
  } & ExtendFunction<Earlier>;
}

export interface StrictExtend<Earlier extends Extension> {
  signature: {
    <const Given extends Entries<Types<Earlier['types']>>>(
      types: Given & SpellingCheck<Given, Types<Earlier['types']>, Earlier>,
    ): StrictExtendResult<Earlier, Given>;
  } & ExtendFunction<Earlier>;
}

export interface ObservedExtend<Earlier extends Extension> {
  signature: {
    <const Given extends Entries<Types<Earlier['types']>>>(
      types: Given & SpellingCheck<Given, Types<Earlier['types']>, Earlier>,
    ): NoInference<ExtendedObserved<NextExtension<NodeTypes, Earlier, Given>>, Given>;
  } & ExtendFunction<Earlier>;
}

/** What `extend` returns when it is called on a module of the type `Base`. */
export type Extended<Given, Base> = ExtendResult<BaseExtension<Base>, Given>;
export type ExtendedStrict<Given, Base> = StrictExtendResult<BaseExtension<Base>, Given>;

/** A member that only some versions of @types/node have, or `undefined` if it is missing. */
export type MemberOf<M, Name> = Name extends keyof M ? M[Name] : undefined;

export type Assert =
  MemberOf<NodeAssert, 'Assert'> extends new (...args: never) => infer T ? T : never;

// A package may import these names if it was built with `declaration: true`, against a release of
// 0.1.0 that had no `extend`.
export type { ModuleMembers as Flavour, NodeAssert as Loose };
