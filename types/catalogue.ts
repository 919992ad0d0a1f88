import type { catalogue } from '../src/catalogue';
import type { Entry, GlobalClass, Some } from '../src/catalogue/entry';

/** An instance of a global class, or `object` if the user's `lib` does not declare the class. */
type Resolved<T> =
  T extends GlobalClass<infer Name>
    ? typeof globalThis extends Record<Name, { prototype: infer Instance }>
      ? Instance
      : [GlobalClass<Name>] extends [GlobalClass<'Float16Array'>]
        ? never
        : Some<object>
    : T;

type Catalogue = typeof catalogue;

/** What passes each built-in type. */
export type BuiltInTypes = {
  -readonly [Name in keyof Catalogue]: Catalogue[Name] extends Entry<infer T> ? Resolved<T> : never;
};

/** A registered `string` or `number` is taken to be a refinement: a failure says nothing of it. */
type Registered<Registry> = {
  [Name in keyof Registry]: [Registry[Name]] extends [string | number | bigint]
    ? Some<Registry[Name]>
    : Registry[Name];
};

/** The built-in types with a program's own, which win. */
export type WithRegistry<BuiltIn, Registry> = Omit<BuiltIn, keyof Registry> & Registered<Registry>;
