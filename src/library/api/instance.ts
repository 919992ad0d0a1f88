// The state of one instance of the module: its types, and the members that depend on them.
import { getClassname, getTypeof } from '../catalogue/built-in-type';
import type { AnyRecord } from '../language/values';
import { createBuiltInTable, Registry } from '../registry/registry';
import { createTypeFactory } from '../registry/type';
import { TypeTable } from '../registry/type-table';
import { createSpecEngine, type SpecEngine } from '../spec';
import type { Context } from './context';
import type { Host } from './host';
import { byKind, createKindOf, kindsOf } from './kinds';
import { createParameterised, type Parameterised } from './parameterised';

export interface Instance {
  readonly context: Context;
  readonly host: Host;
  readonly registry: Registry;
  readonly specs: SpecEngine;
  readonly parameterised: Parameterised;
  /** The members that assert nothing, and so are the same in every mode. */
  readonly helpers: AnyRecord;
}

/** The instance starts with a copy of `initialTypes`, or else with the built-in types. */
export function createInstance(context: Context, host: Host, initialTypes?: TypeTable): Instance {
  const createType = createTypeFactory(host.createArrayScan);
  const table = initialTypes
    ? new TypeTable(initialTypes)
    : createBuiltInTable(host.builtInTypes, createType);
  const { types } = table;
  const registry = new Registry(table, createType);
  const specs = createSpecEngine(registry, context.reveal, host.compileSpec);
  let findKind: ((value: unknown) => string) | undefined;
  const kindOf = (value: unknown): string =>
    (findKind ??= createKindOf(host.builtInTypes, types, host.createKindFilter))(value);
  return {
    context,
    host,
    registry,
    specs,
    parameterised: createParameterised(kindOf),
    helpers: {
      ...specs.helpers,
      EnhancedAssertionError: context.EnhancedAssertionError,
      getTypeof,
      getClassname,
      kindOf,
      kindsOf: (value: unknown): string[] => kindsOf(types, value),
      byKind: (value: unknown, handlers: unknown): unknown => byKind(types, value, handlers),
    },
  };
}
