export const FORMS = ['standard', 'optional', 'arrayOf', 'optionalArrayOf'] as const;
export type Form = (typeof FORMS)[number];

const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const memberName = (typeName: string, form: Form): string =>
  form === 'standard' ? typeName : form + capitalise(typeName);

/** `registerStandardAssert`, `registerStandardAssertion` and so on, each with its form. */
export const singleFormRegistrars: [name: string, form: Form][] = FORMS.flatMap((form) =>
  ['Assert', 'Assertion'].map((ending): [string, Form] => [
    `register${capitalise(form)}${ending}`,
    form,
  ]),
);

/** Every member that some supported Node has. No type may take one, whichever runtime this is. */
export const NODE_MEMBERS: readonly string[] = (
  'ok fail equal notEqual deepEqual notDeepEqual strictEqual notStrictEqual deepStrictEqual ' +
  'notDeepStrictEqual partialDeepStrictEqual match doesNotMatch throws doesNotThrow rejects ' +
  'doesNotReject ifError strict Assert AssertionError CallTracker'
).split(' ');

/** The members of `assert.spec`. They are listed here so that they exist before their code loads. */
export const COMBINATOR_NAMES = [
  'instanceOf',
  'inRange',
  'lengthOf',
  'exact',
  'arrayOf',
  'tuple',
  'setOf',
  'mapOf',
  'recordOf',
  'literal',
  'oneOf',
  'optional',
  'allOf',
  'not',
  'anyOf',
  'named',
] as const;
export type CombinatorName = (typeof COMBINATOR_NAMES)[number];

/** Members that a program may have registered as types before they existed. Its type wins. */
export const OVERRIDABLE_MEMBERS: readonly string[] = ['observe', 'must', 'closeTo', 'extend'];

/** Found on `register`. The ES module entries use it to keep their named exports current. */
export const ON_REGISTER = 'assert-prime.onRegister';
