// Builds a library that exports recursive types from `extend`, with `declaration: true`. Then
// compiles a program that sees only the library's declarations.
const { compileIn, projectFor } = require('./compile');

const LIBRARY = `import base, { type Extended, type Infer } from 'assert-prime/strict';
const { anyOf, arrayOf, recordOf } = base.spec;
const types = {
  tree: { n: 'uint', kids: 'tree[]' },
  json: anyOf('string', arrayOf('json'), recordOf('json')),
  author: { books: 'book[]' },
  book: { pages: 'uint', by: 'author?' },
} as const;
const assert: Extended<typeof types> = base.extend(types);
export const Tree = assert.spec('tree'), Json = assert.spec('json'), Book = assert.spec('book');
export type Tree = Infer<typeof Tree>;
export type Json = Infer<typeof Json>;
export type Book = Infer<typeof Book>;
export function parseTrees(value: unknown) { assert.arrayOfTree(value); return value; }`;

const USER = `import { parseTrees, type Book, type Json, type Tree } from './out/index.js';
const tree: Tree = { n: 1, kids: [{ n: 2, kids: [] }] };
// @ts-expect-error
tree.kids = [42];
typeOf(parseTrees([])[0].kids[0].kids[0].kids[0].n).is<number>();
let json: Json = { a: [{ b: ['c'] }] };
// @ts-expect-error
json = { a: [{ b: [42] }] };
(book: Book) => typeOf(book.by!.books[0].by!.books[0].pages).is<number>();`;

/** Returns the compiler's result for the library if that fails, and otherwise for its user. */
function compilePublishedTypes(toolchain) {
  const project = projectFor().write({ 'src/index.ts': LIBRARY, 'user.ts': USER });
  const options = { skipLibCheck: true };
  const emit = { ...options, noEmit: false, declaration: true, rootDir: 'src', outDir: 'out' };
  const built = compileIn(project, emit, toolchain, { include: ['src'] });
  if (built.status !== 0) return built;
  return compileIn(project, options, toolchain, { include: ['user.ts', 'expect.d.ts'] });
}

module.exports = { compilePublishedTypes };
