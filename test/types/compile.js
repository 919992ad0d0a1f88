// Compiles a user's programs against the packed package, as CommonJS and as ES modules.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { attempt } = require('../support/child');
const { createProject, ROOT } = require('../support/project');
const { createAssertPlusTests, createCatalogueProgram } = require('./generated');

const read = (name) => readFileSync(join(__dirname, 'programs', `${name}.ts`), 'utf8');
const programs = (...names) => Object.fromEntries(names.map((name) => [name, read(name)]));
const assertPlus = read('assert-plus') + createAssertPlusTests().source;

/** The programs that use `extend`, with their imports changed to this entry point. */
const createExtendPrograms = (entry) =>
  Object.fromEntries(
    Object.entries(programs('own-assert', 'extend', 'own-names')).map(([name, source]) => [
      name,
      source.replace('assert-prime/strict', entry),
    ]),
  );

/** A file that declares types in the `Registry` of `augmented`, and a file that uses them. */
const createRegistryPrograms = (entry, augmented) => ({
  [`${entry}-registry`]: `export {};
    declare module '${augmented}' { interface Registry { sku: string; extend: number } }`,
  [`${entry}-user`]: `import assert from 'assert-prime/${entry}';
    (value: unknown) => { assert.arrayOfSku(value); typeOf(value).is<string[]>(); };
    (value: unknown) => { assert.extend(value); typeOf(value).is<number>(); };`,
});

/** An augmentation affects every file in a compilation, so each group is compiled separately. */
const GROUPS = {
  'what users write': {
    sources: {
      ...programs('type-of', 'imports', 'narrowing', 'kept-types', 'specs', 'cast', 'strip'),
      ...programs('invariant', 'comparisons', 'refine', 'lazy'),
      ...createExtendPrograms('assert-prime/strict'),
      catalogue: createCatalogueProgram(),
      'with-assert-plus': assertPlus,
      'from-assert-plus': assertPlus.replaceAll("'assert-plus'", "'assert-prime'"),
    },
  },
  'a program with types of its own': { sources: programs('registry') },
  'core, with no @types/node': {
    sources: programs('core'),
    options: { types: [], lib: ['es2020'] },
  },
};

const RESOLUTIONS = {
  nodenext: { module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
};

function projectFor(options, { typesNode = join(ROOT, 'node_modules', '@types', 'node') } = {}) {
  const project = createProject('@standard-schema/spec');
  // A copy, so that it finds the same @types/node as the programs.
  project.copy(join(ROOT, 'node_modules/@types/assert-plus'), 'node_modules/@types/assert-plus');
  if (!options?.types) project.link('@types/node', typesNode);
  return project.write({ 'expect.d.ts': read('expect.d') });
}

/** Runs the compiler in a project, and returns its output and its exit status. */
function compileIn(project, options, toolchain = {}, config = {}) {
  const {
    tsc = [process.execPath, require.resolve('typescript/bin/tsc')],
    resolution = 'nodenext',
  } = toolchain;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    target: 'es2022',
    lib: ['esnext'],
    types: ['node'],
    ...RESOLUTIONS[resolution],
    ...options,
  };
  project.write({ 'tsconfig.json': { compilerOptions, ...config } });
  const [command, ...args] = tsc;
  const { status, stdout, stderr } = attempt(command, args, { cwd: project.folder });
  return { status, output: stdout + stderr };
}

function compile({ sources, options }, toolchain = {}) {
  const project = projectFor(options, toolchain);
  for (const [name, source] of Object.entries(sources)) {
    for (const ending of toolchain.endings ?? ['cts', 'mts'])
      project.write({ [`${name}.${ending}`]: source.replaceAll(".js'", `.${ending[0]}js'`) });
  }
  return compileIn(project, options, toolchain);
}

module.exports = {
  GROUPS,
  RESOLUTIONS,
  createRegistryPrograms,
  createExtendPrograms,
  compile,
  compileIn,
  projectFor,
};
