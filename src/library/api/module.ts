// A module is one table of types, with all that depends on it. Each entry point has a shared module,
// and `extend` and `_setExports` create separate ones. A program holds a module by its `assert`.
import type { Typed, Untyped } from '../registry/public-members';
import type { Registry } from '../registry/registry';
import type { TypeTable } from '../registry/type-table';
import type { SpecEngine } from '../spec';
import type { Context } from './context';
import type { ExportState } from './export-state';
import type { Host } from './host';
import type { Mode } from './mode';
import type { Parameterised } from './parameterised';

export type Helpers = SpecEngine['helpers'] &
  Typed<'invariant' | 'getTypeof' | 'getClassname'> &
  Untyped<'EnhancedAssertionError' | 'kindOf' | 'kindsOf' | 'byKind' | '_setExports'>;

export interface Module {
  readonly context: Context;
  readonly host: Host;
  readonly registry: Registry;
  readonly specs: SpecEngine;
  readonly parameterised: Parameterised;
  /** The members that are the same in every mode. */
  readonly helpers: Helpers;
  /** This module's `assert` in every mode so far, by which `register` recognises its target. */
  readonly assertFunctions: WeakSet<object>;
  /** The types that `extend` calls gave this module. Those that a program registers are not among them. */
  extendedTypes?: TypeTable | undefined;
  /** Only the shared module has named exports. */
  namedExports?: ExportState['named'];
  /** Returns the object with this key, which is created once and then shared by all modes. */
  getCached(key: string, create: () => object): object;
  /** Returns this module's `assert` in a mode, such as that of `assert.strict` or of an observer. */
  getAssert(mode: Mode): object;
  /** Creates a module with more types, and returns its `assert` in a mode. */
  extend(types: unknown, mode: Mode): object;
}
