// `assert-prime` everywhere but under Node. The named exports are made from the values exported here.
import { createExportState } from '../library/api/export-state';
import {
  createMainContext,
  createPortableHost,
  createPortableDefaultExport,
  findAssertSource,
} from '../library/hosts/portable';
import { createReportFailures } from '../library/modes/report-failures';
import { createMemberFactory } from '../library/node-assert/member';

export const source = findAssertSource();
export const toMember = createMemberFactory(source.AssertionError);
export const reportFailures = createReportFailures(source);
export const exportState = createExportState();
export const context = createMainContext(source.AssertionError);
export default createPortableDefaultExport(
  context,
  createPortableHost(source, toMember),
  reportFailures,
  exportState,
);
