// Longer names for three of the classic types.
import { asyncFunc, bool, func } from './classic';

/** The same as `bool`. */
export const boolean = bool;
/** The same as `func`. */
const function_ = func;
export { function_ as function };
/** The same as `asyncFunc`. */
export const asyncFunction = asyncFunc;
