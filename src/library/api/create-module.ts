// Creates the shared module of an entry point, and the separate modules of `extend` and `_setExports`.
import { getClassname, getTypeof } from '../catalogue/built-in-type';
import { throwError } from '../failure/error';
import type { AnyRecord } from '../language/values';
import { isEnabledBy } from '../modes/settings';
import { createBuiltInTable, Registry } from '../registry/registry';
import { createTypeFactory } from '../registry/type';
import { TypeTable } from '../registry/type-table';
import { createSpecEngine } from '../spec';
import { createAssert } from './assert';
import { createContext, type Context } from './context';
import type { Host } from './host';
import { byKind, createKindOf, kindsOf } from './kinds';
import { defaultMode, toModeKey } from './mode';
import type { Module } from './module';
import { createObserver } from './observer';
import { createParameterised } from './parameterised';

interface ModuleOptions {
  /** The module starts with a copy of these types, or else with the built-in ones. */
  readonly initialTypes?: TypeTable | undefined;
  /** The types of the `extend` calls that led to the module. Those that a program registers are not among them. */
  extendedTypes?: TypeTable | undefined;
  readonly namedExports?: Context['namedExports'];
}

const getDefaultAssert = (module: Module): AnyRecord =>
  module.getAssert(defaultMode(module.context, !module.host.hasLooseMode)) as AnyRecord;

function createModule(context: Context, host: Host, options: ModuleOptions): Module {
  const createType = createTypeFactory(host.createArrayScan);
  const table = options.initialTypes
    ? new TypeTable(options.initialTypes)
    : createBuiltInTable(host.builtInTypes, createType);
  const { types } = table;
  const registry = new Registry(table, createType);
  const specs = createSpecEngine(registry, context.reveal, host.compileSpec);
  const cache = new Map<string, object>();

  let findKind: ((value: unknown) => string) | undefined;
  const kindOf = (value: unknown): string =>
    (findKind ??= createKindOf(host.builtInTypes, types, host.createKindFilter))(value);

  function _setExports(ndebug?: unknown): object {
    const ownContext = createContext(context, {
      ...context.settings,
      enabled: isEnabledBy(ndebug),
    });
    const { extendedTypes } = options;
    return getDefaultAssert(createModule(ownContext, host, { initialTypes: table, extendedTypes }));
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
      const key = toModeKey(mode);
      return module.getCached(key, () =>
        createAssert(module, mode, options.namedExports?.get(key)),
      );
    },

    extend(newTypes, mode): object {
      const ownOptions: ModuleOptions = { initialTypes: options.extendedTypes };
      const extended = createModule(context, host, ownOptions);
      // `assert` must have its members first, so that no type can take the name of one.
      const assert = extended.getAssert(mode);
      extended.specs.addTypes(newTypes);
      ownOptions.extendedTypes = new TypeTable(extended.registry.table);
      return assert;
    },
  };
  return module;
}

export function createDefaultExport(context: Context, host: Host): object {
  const shared = createModule(context, host, { namedExports: context.namedExports });
  shared.registry.onChange(() => context.exportUpdaters.forEach((update) => update()));
  context.defaultExport = getDefaultAssert(shared);
  return context.defaultExport;
}
