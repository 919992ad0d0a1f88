// Objects that the engine takes for plain, though they hold more than their keys show.
import * as catalogue from '../catalogue';
import { tryOrUndefined, globals, isError, type AnyRecord } from '../language/realm';

/**
 * How such an object is read: as an `Error`, through the methods of a `Map` or a `Set` (as a reactive one
 * is), by its `href`, its `entries` or its `equals`. One that is `opaque` equals only itself.
 */
export type ComparisonStrategy =
  'Error' | 'Map' | 'Set' | 'href' | 'entries' | 'equals' | 'opaque' | 'keys';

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
  // A global class whose instance has no key keeps its state out of sight.
  const isHidden =
    tag !== 'Object' &&
    tryOrUndefined(() => value instanceof (globals[tag] as typeof Object)) &&
    Object.keys(value).length === 0;
  return isHidden ? (value.entries ? 'entries' : 'opaque') : 'keys';
}
