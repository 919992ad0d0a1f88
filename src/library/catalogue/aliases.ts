import { classic } from './classic';

export const aliases = {
  /** The same as `bool`. */
  boolean: classic.bool,
  /** The same as `func`. */
  function: classic.func,
  /** The same as `asyncFunc`. */
  asyncFunction: classic.asyncFunc,
};
