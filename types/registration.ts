// The signatures of `register` and of the functions that add a single form.
/* eslint-disable @typescript-eslint/no-explicit-any -- a check's parameter is the user's to type */
import type { Assertions } from './forms';
import type { FromCheck } from './inference';
import type { SelfTypes } from './self';
import type { StandardSchema } from './spec';

/** Describes a type of your own, for `register` or `extend`. */
export interface Definition {
  /**
   * Called with the value, which may be anything. The value passes if the result is truthy. If the
   * result is a compiled spec or a schema, the value must pass that.
   */
  check: (value: any) => unknown;
  /** The `operator` field of the error. The default is `'==='`. */
  operator?: string | undefined;
  /** Computes the `actual` field of the error from the value. The default is `typeof value`. */
  actual?: ((value: any) => unknown) | undefined;
}

export interface ReplaceOptions {
  /** Allows replacing a type that you registered earlier. A file that is reloaded needs this. */
  replace?: boolean | undefined;
}

/** Options for `register`. Set a form to `false` to leave it out; `standard` is the form `x`. */
export interface RegisterOptions extends ReplaceOptions {
  standard?: boolean | undefined;
  optional?: boolean | undefined;
  arrayOf?: boolean | undefined;
  optionalArrayOf?: boolean | undefined;
}

/** The TypeScript type of each definition: that of its type guard or its returned spec, or `any`. */
export type Registered<Definitions> = {
  [Name in keyof Definitions]: Definitions[Name] extends { check: (value: any) => value is infer T }
    ? T
    : Definitions[Name] extends { check: infer Check extends () => StandardSchema }
      ? unknown extends FromCheck<Check>
        ? any
        : FromCheck<Check>
      : any;
};

export interface Register<Module> {
  /**
   * Adds types to this module, for the entire process. To use their assertions in TypeScript,
   * declare them in `Registry`, or use `extend` instead.
   *
   * @example
   * declare module 'assert-prime' {
   *   interface Registry {
   *     sku: string;
   *   }
   * }
   *
   * assert.register(null, {
   *   sku: { check: (value) => typeof value === 'string' && /^[A-Z]{3}-\d+$/.test(value) },
   * });
   * assert.is.sku('ABC-1'); // => true
   */
  (
    target: null | undefined,
    definitions: Record<string, Definition>,
    options?: RegisterOptions,
  ): Module;
  /**
   * Adds the assertions of these types to `target`, and returns it. Annotate the result with
   * `Assertions`, or TypeScript cannot narrow through it.
   */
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
  /**
   * Adds types, each in all four forms. They go on this module if `target` is `null`, and otherwise
   * on `target`.
   *
   * @example
   * assert.register(null, {
   *   staffEmail: { check: (value) => assert.is.email(value) && value.endsWith('@example.com') },
   * });
   * assert.is.shape('ada@example.com', 'staffEmail'); // => true
   */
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
