// `assert-prime/core` everywhere but under Node. The named exports are made from the values exported here.
import { createExportState } from '../library/api/export-state';
import { AssertionError, coreHost, coreReportingOptions } from '../library/hosts/core';
import { createPortableContext, createPortableDefaultExport } from '../library/hosts/portable';
import { createReportFailures } from '../library/modes/report-failures';

export const reportFailures = createReportFailures(coreReportingOptions);
export const exportState = createExportState();
export const context = createPortableContext(AssertionError);
export default createPortableDefaultExport(context, coreHost, reportFailures, exportState);
