// Helpers for the tables of built-in types, which the build writes to generated/.
/** An instance of a global class, or `Otherwise` if the user's `lib` does not declare the class. */
export type Global<Name extends string, Otherwise = object> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/**
 * A `FormData`. It needs a name here, because @types/node takes the class from a package that a
 * user's declarations cannot import.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface WebFormData extends Global<'FormData'> {}

/** The built-in types of one entry point, and the members that are made from them. */
export interface Catalogue {
  types: object;
  assertions: object;
  guards: object;
  negations: object;
  negatedGuards: object;
}

/**
 * The built-in members and a program's own. If both have a name, the program's member is used. The
 * first two branches avoid `Omit`, which is slow, when no name is shared. `infer` keeps the compiler
 * from working out every branch while `Own` is still generic, as it is in the signature of `extend`.
 */
export type Override<BuiltIn, Own> = [keyof Own] extends [infer Name extends PropertyKey]
  ? [Name] extends [never]
    ? BuiltIn
    : [Name & keyof BuiltIn] extends [never]
      ? BuiltIn & Own
      : Omit<BuiltIn, Name> & Own
  : never;

/** The TypeScript type for each name that a spec string may use. */
export type TypesOf<C extends Catalogue, Registry> = Override<C['types'], Registry>;
