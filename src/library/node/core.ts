// Creates `assert-prime/core` under Node. It generates no code, as in a browser.
import { createLibrary } from '../api/library';
import { builtInTypes } from '../catalogue/lists';
import { AssertionError, coreHost, coreReportingOptions } from '../hosts/core';
import { createReportFailures } from '../modes/report-failures';
import { createNodeContext } from './context';

export const createCoreForNode = (): object =>
  createLibrary(createNodeContext(AssertionError), {
    ...coreHost,
    builtInTypes,
    reportFailures: createReportFailures(coreReportingOptions),
  });
