// Objects that the engine takes for plain, though they hold more than their keys show.
import * as catalogue from '../catalogue';
import { attempt, globals, isError, isFunction, isNative, type Members } from '../language/realm';

/**
 * How such an object is read: as an `Error`, through the methods of a `Map` or a `Set` (as a reactive one
 * is), by its `href`, its `entries` or its `equals`. One that is `opaque` equals only itself.
 */
export type Reading = 'Error' | 'Map' | 'Set' | 'href' | 'entries' | 'equals' | 'opaque' | 'keys';

export function readingOf(value: Members): Reading {
  if (isError(value)) return 'Error';
  if (catalogue.map.check(value)) return 'Map';
  if (catalogue.set.check(value)) return 'Set';
  if (catalogue.url.check(value)) return 'href';
  if (
    catalogue.date.check(value) ||
    catalogue.regexp.check(value) ||
    catalogue.promise.check(value)
  )
    return 'opaque';
  if (value instanceof Number || value instanceof String || value instanceof Boolean)
    return 'opaque';
  const tag = value[Symbol.toStringTag];
  if (typeof tag !== 'string' || tag === 'Object') return 'keys';
  if (tag === 'KeyObject' && isFunction(value.equals)) return 'equals';
  // A class of the host keeps its state out of sight.
  const Class = attempt(() => globals[tag]);
  if (!isFunction(Class) || !attempt(() => value instanceof Class)) return 'keys';
  const isHidden = isNative(Class, tag) || Object.keys(value).length === 0;
  return isHidden ? (isFunction(value.entries) ? 'entries' : 'opaque') : 'keys';
}
