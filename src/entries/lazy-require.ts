// Loads the lazy modules on first use, for the entries that Node loads.
/* eslint-disable @typescript-eslint/no-require-imports -- an import would load them at once */
import type { LazyModules } from '../library/node/lazy-modules';

type Loaded = { -readonly [Name in keyof LazyModules]?: ReturnType<LazyModules[Name]> };

const loaded: Loaded = {};

export const lazyModules: LazyModules = {
  specs: () => (loaded.specs ??= require('../library/node/lazy-specs') as never),
  reporting: () => (loaded.reporting ??= require('../library/node/lazy-reporting') as never),
  details: () => (loaded.details ??= require('../library/node/lazy-details') as never),
};
