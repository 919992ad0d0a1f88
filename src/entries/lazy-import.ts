// Imports the lazy modules up front, for a bundle that is an ES module and so has no `require`.
import { createCall, partialDeepStrictEqual, richPreview } from '../library/node/lazy-details';
import type { LazyModules } from '../library/node/lazy-modules';
import {
  createNodeReportFailures,
  createNodeWarner,
  createReportFailures,
} from '../library/node/lazy-reporting';
import { compile, createSpecEngine } from '../library/node/lazy-specs';

export const lazyModules: LazyModules = {
  specs: () => ({ compile, createSpecEngine }),
  reporting: () => ({ createNodeReportFailures, createNodeWarner, createReportFailures }),
  details: () => ({ createCall, partialDeepStrictEqual, richPreview }),
};
