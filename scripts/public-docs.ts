// The hover text of the names that the entry points' declaration files introduce themselves.
// The comments of all other members are in types/.
export const PUBLIC_DOCS = {
  assert: `/**
 * Asserts that a value is truthy. Its members are the other assertions. Each type \`x\` has four:
 * \`x\`, \`optionalX\`, \`arrayOfX\` and \`optionalArrayOfX\`.
 *
 * @example
 * const tags: unknown = ['new', 'sale'];
 * assert.arrayOfString(tags, 'tags');
 * assert(tags.length > 0);
 * assert.optionalPort(undefined, 'port');
 */`,
  strict: `/**
 * The same module, with detailed messages and strict equality.
 *
 * @example
 * assert.strict.port(-1, 'port'); // throws: port (port) is required; received number -1
 */`,
  Registry: `/**
 * Declare here the types that you add with \`register\` or \`define\`, by module augmentation.
 */`,
  Infer: `/**
 * The type of the values that match a spec.
 *
 * @example
 * import type { Infer } from 'assert-prime';
 *
 * const User = assert.spec({ name: 'string', age: 'uint?' });
 * const user: Infer<typeof User> = { name: 'Ada' };
 */`,
  Extended: `/**
 * The type of the module that \`extend\` returns for these entries. If you extend a module that
 * came from \`extend\`, give its type as \`Base\`.
 *
 * @example
 * import type { Extended } from 'assert-prime';
 *
 * const types = { sku: /^[A-Z]{3}-\\d+$/ } as const;
 * const shop: Extended<typeof types> = assert.extend(types);
 *
 * const more = { cart: { items: 'sku[]' } } as const;
 * const checkout: Extended<typeof more, typeof shop> = shop.extend(more);
 * checkout.is.cart({ items: ['ABC-1'] }); // => true
 */`,
  Spec: '/** A compiled spec for values of type `T`. It is also a Standard Schema. */',
  Assertions: `/**
 * The four assertions of each type in \`Types\`. Use it to annotate what \`register\` returns for an
 * object of your own.
 */`,
};
