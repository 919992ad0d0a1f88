import type { Check } from '../language/values';
import type { Registry } from '../registry/registry';
import type { SpecNode } from './node';

/** What all specs of one module share: the meaning of type names, and the way that they are run. */
export interface Scope {
  readonly registry: Registry;
  /** The types that the current `define` call is creating, which are not in the registry yet. */
  readonly forwardReferences?: ReadonlyMap<string, SpecNode>;
  /** A cache of the spec strings that have been parsed in this scope. */
  readonly parsedStrings: Map<string, SpecNode>;
  readonly parse: (spec: unknown) => SpecNode;
  /** Creates the fastest check that the runtime allows: generated code, or else `interpret`. */
  readonly createCheck: (node: SpecNode, interpret?: Check) => Check;
  /** Lists a value's failures as Standard Schema issues. */
  readonly listIssues: (node: SpecNode, value: unknown) => object[];
}
