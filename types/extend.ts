// Infers the types that `extend` adds from the entries that it is given.
import type { Override } from './catalogue';
import type { Applied, ExtendedScope, FromCheck, Inferred, Outline } from './inference';
import type { CycleOf, References, ScopeOfCycle } from './recursion';
import type { Definition } from './registration';
import type { SpecOf, StandardSchema } from './spec';
import type { NamesInEach } from './spec-names';

/** The `check` function of a definition. */
export type Check = Definition['check'];

/** What `extend` takes: a spec or a `{ check }` definition for each new name. */
export type Entries<Types> = { readonly [name: string]: SpecOf<Types> | Definition };

/** What the `extend` calls in a chain have added to a module. */
export interface Extension {
  /** The TypeScript type for each name. */
  types: object;
  /** The names whose checks accept only some values of their TypeScript type. */
  refinements: PropertyKey;
}

/** The extension of a module that did not come from `extend`. */
export interface NoExtension {
  types: Record<never, never>;
  refinements: never;
}

/** The `check` of a definition, or else the entry itself. It follows the rule used at run time. */
export type EntrySpec<Entry> = Entry extends { check: Check }
  ? [Extract<Entry | Entry['check'], StandardSchema>] extends [never]
    ? IsObjectSpec<Entry> extends true
      ? Entry
      : Entry['check']
    : Entry
  : Entry;

/** An object literal that has more keys than a definition is the spec of an object. */
export type IsObjectSpec<Entry> = keyof Entry extends keyof Definition
  ? false
  : Entry extends Record<string, unknown>
    ? true
    : false;

/** The names of the entries. A table with an index signature has none that the compiler knows. */
export type EntryName<Given> = string extends keyof Given ? never : keyof Given & string;

/**
 * An object with these names. TypeScript narrows through `assert.x(value)` only if `x` has a type
 * annotation (TS2775). A mapped property inherits that from the property that it maps, so these
 * names all map one annotated property, and not the user's object.
 */
export type Annotated<Names extends string> = { [Key in keyof { key: unknown } as Names]: unknown };

/** The spec of each entry. */
export type EntrySpecs<Given> = { [Name in EntryName<Given>]: EntrySpec<Given[Name]> };

/**
 * What the entries of one `extend` call share. As members, these are worked out only once. `Known`
 * holds the built-in types and those from earlier in the chain.
 */
export interface Table<Given, Known> {
  specs: EntrySpecs<Given>;
  types: Override<Known, EntryTypes<Given, Known>> & ExtendedScope;
  outlines: Override<Known, Outlines<Given, Known>> & ExtendedScope;
  references: References<NamesInEach<EntrySpecs<Given>>>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any name must be able to index these
export type AnyTable = Record<keyof Table<unknown, unknown>, any>;

/**
 * The `Outline` of each entry. This is enough to tell which keys are optional, so an object's fields
 * are inferred only when used, and an entry may refer to itself.
 */
export type Outlines<Given, Known> = {
  [Name in EntryName<Given>]: EntryOutline<Name, Table<Given, Known>>;
};

export type EntryOutline<Name extends PropertyKey, T extends AnyTable> = Outline<
  T['specs'][Name],
  T['outlines']
>;

/** The type of each entry. */
export type EntryTypes<Given, Known> = {
  [Name in keyof Annotated<EntryName<Given>>]: EntryType<Name, Table<Given, Known>>;
};

export type EntryType<Name extends PropertyKey, T extends AnyTable> =
  CycleOf<Name, T['references']> extends infer Cycle
    ? [Cycle] extends [never]
      ? Inferred<T['specs'][Name], T['types'], T['outlines']>
      : ScopeOfCycle<Cycle, T['specs'], T['types']> extends infer Scope
        ? Scope[Name & keyof Scope]
        : never
    : never;

/**
 * The names of the entries that accept only some values of their TypeScript type. For example,
 * `{ cents: 'uint' }` rejects some numbers. Only a type guard claims to accept its entire type.
 */
export type Refinements<Given> = Exclude<EntryName<Given>, TypeGuardNames<EntrySpecs<Given>>>;

export type TypeGuardNames<Specs> = {
  [Name in keyof Specs]: Specs[Name] extends Check
    ? unknown extends FromCheck<Specs[Name]>
      ? never
      : Applied<Specs[Name]> extends StandardSchema
        ? never
        : Name
    : never;
}[keyof Specs];

/** The extension after one more call of `extend`. A new entry wins over an earlier one. */
export interface NextExtension<BuiltIn, Earlier extends Extension, Given> {
  types: Override<Earlier['types'], EntryTypes<Given, Override<BuiltIn, Earlier['types']>>>;
  refinements: Exclude<Earlier['refinements'], EntryName<Given>> | Refinements<Given>;
}

/** `in out` makes it an error to annotate a module with any other types, even with wider ones. */
export interface Exactly<in out T> {
  type: T;
}

/** The `extend` of a module records that module's extension, so that a chain can be annotated. */
export interface ExtendFunction<Earlier> {
  /** This property exists only as a type. */
  readonly '~extension'?: Exactly<Earlier>;
}

/** What earlier `extend` calls have added to a module of the type `Base`. */
export type BaseExtension<Base> = Base extends {
  extend: { readonly '~extension'?: Exactly<infer Earlier extends Extension> };
}
  ? Earlier
  : NoExtension;

/** What a module with this extension adds to its `Types`. */
export type ScopeMark<Added extends Extension> = [keyof Added['types']] extends [never]
  ? unknown
  : ExtendedScope;
