// Creates the module that an entry point exports, and the separate modules that it can make.
import type { AnyRecord } from '../language/realm';
import { isEnabledBy } from '../modes/settings';
import type { TypeTable } from '../registry/type-table';
import { createContext, defaultMode, type Context, type Mode } from './context';
import type { Host } from './host';
import { createInstance, type Instance } from './instance';
import { createVariants } from './variants';

function createModule(instance: Instance, mode: Mode): object {
  const { context, host, registry } = instance;

  const _setExports = (ndebug?: unknown): object => {
    const settings = { ...context.settings, enabled: isEnabledBy(ndebug) };
    return createLibrary(createContext(context, settings), host, registry.table);
  };

  return createVariants(instance, () => ({ _setExports }))(mode);
}

export function createLibrary(context: Context, host: Host, initialTypes?: TypeTable): object {
  const instance = createInstance(context, host, initialTypes);
  instance.registry.onChange(() => context.exportUpdaters.forEach((update) => update()));
  context.api = createModule(instance, defaultMode(context, !host.hasLooseMode)) as AnyRecord;
  return context.api;
}
