// Creates the shared module of an entry point, and the separate modules of `extend` and `_setExports`.
import { getClassname, getTypeof } from '../catalogue/built-in-type';
import { throwError } from '../failure/error';
import type { AnyRecord } from '../language/values';
import { isEnabledBy } from '../modes/settings';
import { markAsAssertion } from '../registry/forms';
import { createBuiltInTable, Registry } from '../registry/registry';
import { createTypeFactory } from '../registry/type';
import { TypeTable } from '../registry/type-table';
import { createSpecEngine } from '../spec';
import { createAssert } from './assert';
import { createContext, type Context } from './context';
import { createExportState, type ExportState } from './export-state';
import type { Host } from './host';
import { getInvariant } from './invariant';
import { byKind, createKindOf, kindsOf } from './kinds';
import { defaultMode, toModeKey } from './mode';
import type { Module } from './module';
import { createObserver } from './observer';
import { createParameterised } from './parameterised';

const getDefaultAssert = (module: Module): AnyRecord =>
  module.getAssert(defaultMode(module.context, !module.host.hasLooseMode)) as AnyRecord;

/** The module starts with a copy of `initialTypes`, or else with the built-in types. */
function createModule(context: Context, host: Host, initialTypes?: TypeTable): Module {
  const createType = createTypeFactory(host.createArrayScan);
  const table = initialTypes
    ? new TypeTable(initialTypes)
    : createBuiltInTable(host.builtInTypes, createType);
  const { types } = table;
  const registry = new Registry(table, createType);
  const specs = createSpecEngine(registry, context.reveal, host.compileSpec);
  const cache = new Map<string, object>();

  let findKind: ((value: unknown) => string) | undefined;
  const kindOf = (value: unknown): string =>
    (findKind ??= createKindOf(host.builtInTypes, types, host.createKindFilter))(value);

  function _setExports(ndebug?: unknown): object {
    const settings = { ...context.settings, enabled: isEnabledBy(ndebug) };
    const copy = createModule(createContext(context, settings), host, table);
    copy.extendedTypes = module.extendedTypes;
    return getDefaultAssert(copy);
  }

  const module: Module = {
    context,
    host,
    registry,
    specs,
    parameterised: createParameterised(kindOf),
    helpers: {
      ...specs.helpers,
      EnhancedAssertionError: context.EnhancedAssertionError,
      invariant: markAsAssertion(getInvariant(context.AssertionError)),
      getTypeof,
      getClassname,
      kindOf,
      kindsOf: (value: unknown): string[] => kindsOf(types, value),
      byKind: (value: unknown, handlers: unknown): unknown => byKind(types, value, handlers),
      _setExports,
    },
    assertFunctions: new WeakSet(),

    getCached(key, create): object {
      if (!cache.has(key)) cache.set(key, create());
      return cache.get(key) as object;
    },

    getAssert(mode): object {
      const hasOwnHandler = mode.report !== throwError && mode.report !== context.report;
      if (hasOwnHandler) return createObserver(module, mode);
      return module.getCached(toModeKey(mode), () => createAssert(module, mode));
    },

    extend(newTypes, mode): object {
      const extended = createModule(context, host, module.extendedTypes);
      // `assert` must have its members first, so that no type can take the name of one.
      const assert = extended.getAssert(mode);
      extended.specs.addTypes(newTypes);
      extended.extendedTypes = new TypeTable(extended.registry.table);
      return assert;
    },
  };
  return module;
}

export function createDefaultExport(
  context: Context,
  host: Host,
  state: ExportState = createExportState(),
): object {
  const shared = createModule(context, host);
  shared.namedExports = state.named;
  shared.registry.onChange(() => state.updaters.forEach((update) => update()));
  state.assert = getDefaultAssert(shared);
  return state.assert;
}
