import { createContext, type Context } from '../api/context';
import type { ErrorClass } from '../failure/error';
import type { LazyModules } from './lazy-modules';

export const createNodeContext = (AssertionError: ErrorClass, lazy: LazyModules): Context =>
  createContext({
    AssertionError,
    format: (value) => lazy.details().richPreview(value),
    createWarner: () => lazy.reporting().createNodeWarner(),
  });
