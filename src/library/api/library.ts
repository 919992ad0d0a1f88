// Creates the module that an entry point exports, and the separate modules that it can make.
import type { AnyRecord } from '../language/values';
import { isEnabledBy } from '../modes/settings';
import { TypeTable } from '../registry/type-table';
import { limitArguments } from '../spec/surplus';
import { createContext, createExportCache, type Context } from './context';
import type { Host } from './host';
import { createInstance, type Instance } from './instance';
import { defaultMode, type Mode } from './mode';
import { createVariants } from './variants';

/** What `extend` starts from. Types that a program registers are never in it. */
interface ExtendChain {
  /** The table as the last `extend` call left it. Without one, it starts from the built-in types. */
  types?: TypeTable;
}

function createModule(instance: Instance, mode: Mode, chain: ExtendChain = {}): object {
  const { context, host, registry } = instance;

  const _setExports = (ndebug?: unknown): object => {
    const copy = createContext(context, { ...context.settings, enabled: isEnabledBy(ndebug) });
    const copyMode = defaultMode(copy, !host.hasLooseMode);
    return createModule(createInstance(copy, host, registry.table), copyMode, chain);
  };

  const createExtraMembers = (variantMode: Mode): AnyRecord => ({
    _setExports,
    extend: limitArguments('extend', 1, (types: unknown): object => {
      const ownContext = { ...context, exportCache: createExportCache() };
      const extended = createInstance(ownContext, host, chain.types);
      const ownChain: ExtendChain = {};
      // The module must have its members first, so that no type can take the name of one.
      const module = createModule(extended, variantMode, ownChain);
      extended.specs.addTypes(types);
      ownChain.types = new TypeTable(extended.registry.table);
      return module;
    }),
  });

  return createVariants(instance, createExtraMembers)(mode);
}

export function createLibrary(context: Context, host: Host): object {
  const instance = createInstance(context, host);
  instance.registry.onChange(() => context.exportUpdaters.forEach((update) => update()));
  context.api = createModule(instance, defaultMode(context, !host.hasLooseMode)) as AnyRecord;
  return context.api;
}
