// The names of the module's members, and which of them a program's type may take.

/** The forms of a type. `standard` is the plain one, as in `assert.string`. */
export const FORMS = ['standard', 'optional', 'arrayOf', 'optionalArrayOf'] as const;
export type Form = (typeof FORMS)[number];

const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const memberName = (typeName: string, form: Form): string =>
  form === 'standard' ? typeName : form + capitalise(typeName);

const ENDINGS = ['Assert', 'Assertion'] as const;

export type SingleFormRegistrar = `register${Capitalize<Form>}${(typeof ENDINGS)[number]}`;

/** `registerStandardAssert`, `registerStandardAssertion` and so on, each with its form. */
export const singleFormRegistrars: [name: string, form: Form][] = FORMS.flatMap((form) =>
  ENDINGS.map((ending): [string, Form] => [`register${capitalise(form)}${ending}`, form]),
);

/** The members of `node:assert` in any supported version. No type may take these names, in any runtime. */
export const NODE_MEMBERS: readonly string[] = (
  'ok fail equal notEqual deepEqual notDeepEqual strictEqual notStrictEqual deepStrictEqual ' +
  'notDeepStrictEqual partialDeepStrictEqual match doesNotMatch throws doesNotThrow rejects ' +
  'doesNotReject ifError strict Assert AssertionError CallTracker'
).split(' ');

/** A program may register a type under one of these names. The type then replaces the member. */
export const OVERRIDABLE_MEMBERS: readonly string[] =
  'observe must closeTo extend invariant lessThan lessThanOrEqual greaterThan greaterThanOrEqual'.split(
    ' ',
  );

/** The symbol key, on `register`, of a function that the ES module entries use to learn of new types. */
export const ON_REGISTER = 'assert-prime.onRegister';
