import type * as Details from './lazy-details';
import type * as Reporting from './lazy-reporting';
import type * as Specs from './lazy-specs';

/**
 * The parts of the library that most programs never use. Where Node loads the library, each function
 * calls `require`, so a program pays only for what it uses. In a bundle they are imported up front.
 */
export interface LazyModules {
  readonly specs: () => typeof Specs;
  readonly reporting: () => typeof Reporting;
  readonly details: () => typeof Details;
}
