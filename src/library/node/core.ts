// Creates `assert-prime/core` under Node. It generates no code, as in a browser.
import { createDefaultExport } from '../api/create-module';
import { builtInTypes } from '../catalogue/lists';
import { AssertionError, coreHost, coreReportingOptions } from '../hosts/core';
import { createReportFailures } from '../modes/report-failures';
import { createNodeContext } from './context';

export const createCoreForNode = (): object =>
  createDefaultExport(createNodeContext(AssertionError), {
    ...coreHost,
    builtInTypes,
    reportFailures: createReportFailures(coreReportingOptions),
  });
