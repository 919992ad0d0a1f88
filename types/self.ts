/**
 * The types of a module and of its `observe` variant, for the members that return them. A type
 * alias may refer to itself only inside an object type, so they are passed around in this one.
 */
export interface SelfTypes {
  module: unknown;
  observed: unknown;
}
