// Creates `assert-prime/core` under Node. It generates no code, as in a browser.
import { createLibrary } from '../api/library';
import { builtInTypes } from '../catalogue/lists';
import { AssertionError, coreHost, coreReportingOptions } from '../hosts/core';
import { createNodeContext } from './context';
import type { LazyModules } from './lazy-modules';

export const createCoreForNode = (lazy: LazyModules): object =>
  createLibrary(createNodeContext(AssertionError, lazy), {
    ...coreHost,
    builtInTypes,
    reportFailures: (...args) =>
      lazy.reporting().createReportFailures(coreReportingOptions)(...args),
    createSpecEngine: (options) => lazy.specs().createSpecEngine(options),
  });
