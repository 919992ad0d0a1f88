// The entry point `assert-prime/types`. When a package exports a value whose type was inferred, its
// declarations must be able to import every name in that type, so all of them are exported here.
export type * from '../src/library/catalogue/shapes';
export type * from './catalogue';
export type * from './combinators';
export type * from './extend';
export type * from './former-names';
export type * from './forms';
export type * from './generated/core';
export type * from './helpers';
export type * from './inference';
export type * from './library';
export type * from './narrowing';
export type * from './observed';
export type * from './parameterised';
export type * from './recursion';
export type * from './registration';
export type * from './registries';
export type * from './self';
export type * from './spec';
export type * from './spec-names';
export type * from './spec-strings';
export type * from './spelling';
