// Builds a package that exports everything the API returns or narrows, with `declaration: true`.
// Then compiles a program that uses that package.
const { table } = require('../support/fixtures');
const { formNames } = require('../support/outcome');
const { compileIn, projectFor } = require('./compile');

const ENTRIES = { index: 'assert-prime', strict: 'assert-prime/strict', core: 'assert-prime/core' };

const createFormTests = (type) =>
  formNames(type)
    .map(
      (form) => `
export const ${form}$ = [assert.${form}, assert.is.${form}] as const;
export function ${form}Asserted<T>(a: unknown, b: T) { assert.${form}(a); assert.${form}(b); return { a, b }; }
export function ${form}Guarded<T>(a: string | number | object, b: T) { return assert.is.${form}(a) && assert.is.${form}(b) ? { a, b } : null; }`,
    )
    .join('') +
  `
export function ${type}Negated<T>(a: T, b: unknown) { assert.not.${type}(a); return assert.is.not.${type}(b) ? { a, b } : null; }`;

const createPackageSource = (entry) => `import assert from '${entry}';
export const User = assert.spec({ id: 'uuid', kind: "'a'|'b'", tags: assert.spec.arrayOf({ at: 'date?' }) });
export const { is, not, spec, register, must, defend, shape, always, observe, EnhancedAssertionError } = assert;
export const copy = assert._setExports(true);
export const alias = assert, holder = { assert, strict: assert.strict };
export const soft = assert.observe(() => {});
export const mine = assert.register({}, { sku: { check: (v: unknown): v is string => true } });
export const results = [User.is, User['~standard'], assert.validate(1, User), assert.kindOf(1), assert.kindsOf(1), assert.byKind(1, { map: (m) => m })] as const;
const types = { id: 'uuid', tree: { id: 'id', children: 'tree[]' } } as const;
export const annotated: import('${entry}').Extended<typeof types> = assert.extend(types);
export const chained = annotated.extend({ forest: 'tree[]', even: (n: number) => n % 2 === 0 });
export const ownMembers = [chained.is, chained.not, chained.extend, chained.arrayOfTree, soft.extend(types)] as const;
export const error = new assert.EnhancedAssertionError({});
export const listOf = <const S extends assert.SpecInput>(item: S) => assert.spec.arrayOf(item);
export function related(a: object, b: number) { return User.is(a) && is.hasKeys(a, ['k']) && is.inRange(b, 0, 1) ? { a, b } : null; }
${Object.keys(table).map(createFormTests).join('')}`;

const CAST_AND_STRIP = `import * as cast from 'assert-prime/cast';
import { strip, vite, esbuild, webpack } from 'assert-prime/strip';
export const results = [cast.to('1', 'n'), cast.type(1), cast.is, strip('', { filename: 'a.js' }), vite(), esbuild(), webpack()] as const;
import { explain, rolldown } from 'assert-prime/explain';
export const tools = [strip, vite, explain, rolldown, explain('', { filename: 'a.js' }), rolldown()] as const;`;

const createConsumerSource = (name, ending) => `import * as ${name} from './out/${name}.${ending}';
const ${name}Value: unknown = null;
if (${name}.User.is(${name}Value)) typeOf(${name}Value.kind).is<'a' | 'b'>();
const ${name}Tree: unknown = null;
${name}.annotated.tree(${name}Tree);
typeOf(${name}Tree.children[0].id).is<string>();
${name}.soft.port(${name}.portAsserted(1, 'b').a.toFixed());
`;

/** Returns the compiler's result for the package if that fails, and otherwise for its consumer. */
function compileExports(toolchain) {
  const project = projectFor({}, toolchain);
  const endings = { cts: 'cjs', mts: 'mjs' };
  for (const [ending, built] of Object.entries(endings)) {
    for (const [name, entry] of Object.entries(ENTRIES)) {
      const source = createPackageSource(entry).replace(
        'assert.SpecInput',
        `import('${entry}').SpecInput`,
      );
      project.write({ [`src/${name}.${ending}`]: source });
    }
    project.write({
      [`src/tools.${ending}`]: CAST_AND_STRIP,
      [`consumer.${ending}`]:
        Object.keys(ENTRIES)
          .map((name) => createConsumerSource(name, built))
          .join('') + `export * from './out/tools.${built}';`,
    });
  }
  const emit = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: 'src',
    outDir: 'out',
    skipLibCheck: true,
  };
  const built = compileIn(project, emit, toolchain, { include: ['src'] });
  if (built.status !== 0) return built;
  return compileIn(project, {}, toolchain, { include: ['consumer.*', 'expect.d.ts'] });
}

module.exports = { compileExports };
