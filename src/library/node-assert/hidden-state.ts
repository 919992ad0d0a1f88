// Decides how to compare an object that is not a built-in to the engine, but holds more data than
// its keys show. Examples are a `URL`, a `Headers` and a proxy of a `Map`.
import * as catalogue from '../catalogue';
import { globals, isError } from '../language/realm';
import { tryOrUndefined, type AnyRecord } from '../language/values';

/**
 * How to compare an object:
 * - `Error`: as an error.
 * - `Map`, `Set`: through its own methods, as Vue's reactive collections need.
 * - `href`, `entries`, `equals`: with its member of that name.
 * - `opaque`: it equals only itself.
 * - `keys`: it has no hidden data, so its keys are enough.
 */
export type ComparisonStrategy =
  'Error' | 'Map' | 'Set' | 'href' | 'entries' | 'equals' | 'opaque' | 'keys';

/** The built-in classes with internal data that have no `Symbol.toStringTag`. */
const UNTAGGED_CLASSES = [Date, RegExp, Number, String, Boolean];

export function chooseStrategy(value: AnyRecord): ComparisonStrategy {
  if (isError(value)) return 'Error';
  const tag = value[Symbol.toStringTag];
  if (typeof tag !== 'string')
    return UNTAGGED_CLASSES.some((Class) => value instanceof Class) ? 'opaque' : 'keys';
  if (catalogue.map.check(value)) return 'Map';
  if (catalogue.set.check(value)) return 'Set';
  if (catalogue.url.check(value)) return 'href';
  if (catalogue.promise.check(value)) return 'opaque';
  if (tag === 'KeyObject' && value.equals) return 'equals';
  // An instance of a global class that has no keys must keep its data somewhere else.
  const isHidden =
    tag !== 'Object' &&
    tryOrUndefined(() => value instanceof (globals[tag] as typeof Object)) &&
    Object.keys(value).length === 0;
  return isHidden ? (value.entries ? 'entries' : 'opaque') : 'keys';
}
