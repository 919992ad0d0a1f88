/** An instance of a global class, or `Otherwise` if the user's `lib` does not declare the class. */
export type Global<Name extends string, Otherwise = object> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/** A `FormData`. It has a name here, as @types/node takes the class from a package that a user cannot name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface WebFormData extends Global<'FormData'> {}

/** The built-in types of one entry point, as the build writes them out. */
export interface Catalogue {
  types: object;
  assertions: object;
  guards: object;
  negations: object;
  negatedGuards: object;
}

/** The built-in members with a program's own, which win. Most programs have no name to settle. */
export type Override<BuiltIn, Own> = [keyof Own] extends [never]
  ? BuiltIn
  : [keyof Own & keyof BuiltIn] extends [never]
    ? BuiltIn & Own
    : Omit<BuiltIn, keyof Own> & Own;

export type TypesOf<C extends Catalogue, Registry> = Override<C['types'], Registry>;
