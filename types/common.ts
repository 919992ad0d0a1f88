// The types that every entry point exports as they are.
export type { Assertions, Label } from './forms';
export type { Definition, RegisterOptions } from './registration';
export type { Issue, Spec, SpecInput } from './spec';
