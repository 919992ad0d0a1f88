/* eslint-disable @typescript-eslint/no-explicit-any -- a check's parameter is the user's to type */
import type { Assertions } from './forms';
import type { SelfTypes } from './self';

/** A type of the program's own. */
export interface Definition {
  /** Gets one argument. Any truthy result passes. */
  check: (value: any) => unknown;
  /** The failure's `operator`; `'==='` if left out. */
  operator?: string | undefined;
  /** Makes the failure's `actual`; `typeof` if left out. */
  actual?: ((value: any) => unknown) | undefined;
}

export interface ReplaceOptions {
  /** Replaces a type of this name that the program has registered, as a reloaded file must. */
  replace?: boolean | undefined;
}

/** `false` turns a form off. */
export interface RegisterOptions extends ReplaceOptions {
  standard?: boolean | undefined;
  optional?: boolean | undefined;
  arrayOf?: boolean | undefined;
  optionalArrayOf?: boolean | undefined;
}

export type Registered<Definitions> = {
  [Name in keyof Definitions]: Definitions[Name] extends { check: (value: any) => value is infer T }
    ? T
    : any;
};

export interface Register<Module> {
  /** Adds types to this module. Declare them in `Registry` to have them typed. */
  (
    target: null | undefined,
    definitions: Record<string, Definition>,
    options?: RegisterOptions,
  ): Module;
  /** Adds the types' assertions to an object. Annotate the result with `Assertions<…>`. */
  <Target extends object, Definitions extends Record<string, Definition>>(
    target: Target,
    definitions: Definitions,
    options?: RegisterOptions,
  ): Target & Assertions<Registered<Definitions>>;
}

export interface RegisterOne<Module> {
  (
    target: null | undefined,
    name: string,
    definition: Definition,
    options?: ReplaceOptions,
  ): Module;
  <Target extends object>(
    target: Target,
    name: string,
    definition: Definition,
    options?: ReplaceOptions,
  ): Target;
}

export type Registrars<Self extends SelfTypes> = {
  /** Adds types, each in all four forms: to this module if `target` is `null`, or else to `target`. */
  register: Register<Self['module']>;
  /** Adds only the form `x` of a type `x`. */
  registerStandardAssert: RegisterOne<Self['module']>;
  /** The same as `registerStandardAssert`. */
  registerStandardAssertion: RegisterOne<Self['module']>;
  /** Adds only the form `optionalX` of a type `x`. */
  registerOptionalAssert: RegisterOne<Self['module']>;
  /** The same as `registerOptionalAssert`. */
  registerOptionalAssertion: RegisterOne<Self['module']>;
  /** Adds only the form `arrayOfX` of a type `x`. */
  registerArrayOfAssert: RegisterOne<Self['module']>;
  /** The same as `registerArrayOfAssert`. */
  registerArrayOfAssertion: RegisterOne<Self['module']>;
  /** Adds only the form `optionalArrayOfX` of a type `x`. */
  registerOptionalArrayOfAssert: RegisterOne<Self['module']>;
  /** The same as `registerOptionalArrayOfAssert`. */
  registerOptionalArrayOfAssertion: RegisterOne<Self['module']>;
};
