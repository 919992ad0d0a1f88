import type { BuiltInTypes } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/realm';
import type { CreateArrayScan } from '../registry/scan';
import type { Compile } from '../spec';
import type { Kind } from './kinds';

export type Wrap = (name: string, assertion: unknown) => unknown;

/** What an environment brings: `assert()` itself and its plain assertions. */
export interface Host {
  /** The built-in types, as well as they can be checked there. */
  readonly builtInTypes: BuiltInTypes;
  /** Whether there is a loose flavour with assert-plus's messages, beside the strict one. */
  readonly hasLooseMode: boolean;
  /** The makers of generated code, if the host has them. No result depends on them. */
  readonly compile?: Compile;
  readonly createArrayScan?: CreateArrayScan;
  /** Makes `kindOf` quick. No result depends on it. */
  readonly createKindFilter?: (all: Kind[]) => (value: AnyRecord) => Kind[];
  /** A new function that acts as `assert(value, message)`. */
  createAssertFunction(strict: boolean): object;
  /** Its members, with assertions on or off. Each assertion goes through `wrap`, if there is one. */
  createMembers(strict: boolean, enabled: boolean, wrap?: Wrap): AnyRecord;
}
