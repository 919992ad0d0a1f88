// What Node's entries load for `warn` and `observe`.
import type { ErrorClass, FailureHandler } from '../failure/error';
import { createReportFailures, type ReportFailures } from '../modes/report-failures';
import { createWarner } from '../modes/warn';
import { emitWarningNow } from './immediate-warning';
import { quoteCall, type ReadFile } from './quote-call';
import { createFailureSkipper } from './skip-known-failure';

export { createReportFailures };

export const createNodeWarner = (): FailureHandler => createWarner(emitWarningNow);

export const createNodeReportFailures = (
  AssertionError: ErrorClass,
  readFile: ReadFile,
): ReportFailures =>
  createReportFailures({
    AssertionError,
    quoteCall: quoteCall.bind(undefined, readFile),
    skipKnownFailure: createFailureSkipper(AssertionError),
  });
