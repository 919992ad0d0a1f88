const { expect } = require('chai');
const { createAgreementProgram } = require('../types/agreement');
const {
  createRegistryPrograms,
  compile,
  createExtendPrograms,
  GROUPS,
  RESOLUTIONS,
} = require('../types/compile');
const { compileExports } = require('../types/exports');
const { compilePublishedTypes } = require('../types/published');
const { installed } = require('./tools');

const OLDEST = () => [process.execPath, installed('typescript50', 'bin', 'tsc')];

const COMPILERS = {
  5.9: () => [process.execPath, installed('typescript59', 'bin', 'tsc')],
  6: () => [process.execPath, require.resolve('../../node_modules/typescript/bin/tsc')],
  7: () => [installed('@typescript', 'typescript-linux-x64', 'lib', 'tsc')],
};

const ENTRIES = ['assert-prime', 'assert-prime/strict', 'assert-prime/core'];

const NODE_TYPES = { 20: () => undefined, latest: () => installed('types-node-latest') };

const RECENT = [
  'AssertMethodNames',
  'AssertStrict',
  'AssertOptions',
  'AssertionErrorOptions',
  'AssertMessageFunction',
]
  .map(
    (name) => `import type { ${name} } from 'assert-prime';
    import type { ${name} as Node${name} } from 'node:assert';
    (value: ${name}) => typeOf(value).is<Node${name}>();`,
  )
  .join('\n');

for (const [version, tsc] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    for (const resolution of Object.keys(RESOLUTIONS)) {
      for (const [types, typesNode] of Object.entries(NODE_TYPES)) {
        it(`passes the type tests with ${resolution} resolution and @types/node ${types}`, () => {
          for (const [title, group] of Object.entries(GROUPS)) {
            const { status, output } = compile(group, {
              tsc: tsc(),
              resolution,
              typesNode: typesNode(),
            });
            expect(status, `${title}:\n${output}`).to.equal(0);
          }
        });
      }

      it(`lets a package export what it infers, with ${resolution} resolution`, () => {
        const typesNode = NODE_TYPES[resolution === 'bundler' ? 'latest' : 20]();
        const { status, output } = compileExports({ tsc: tsc(), resolution, typesNode });
        expect(status, output).to.equal(0);
      });
    }

    it('exports the types that the latest @types/node does', () => {
      const toolchain = { tsc: tsc(), typesNode: NODE_TYPES.latest() };
      const { status, output } = compile({ sources: { recent: RECENT } }, toolchain);
      expect(status, output).to.equal(0);
    });
  });
}

// Checking the declaration files takes most of a compilation's time, and other tests do it.
const SKIP_LIB_CHECK = { skipLibCheck: true };

/** The tests name `Float16Array`, which TypeScript 5.0 does not declare. */
const FLOAT_16 = `export {};
  declare global {
    interface Float16Array { readonly [Symbol.toStringTag]: 'Float16Array' }
    var Float16Array: { prototype: Float16Array };
  }`;

describe('TypeScript 5.0, the oldest version that works', () => {
  it('passes the type tests', () => {
    const toolchain = { tsc: OLDEST(), endings: ['mts'] };
    for (const [title, { sources, options }] of Object.entries(GROUPS)) {
      const { status, output } = compile(
        { sources: { ...sources, float16: FLOAT_16 }, options: { ...options, ...SKIP_LIB_CHECK } },
        toolchain,
      );
      expect(status, `${title}:\n${output}`).to.equal(0);
    }
  });

  it('finds no error in the declaration files', () => {
    const sources = { all: ENTRIES.map((entry) => `import '${entry}';`).join('\n') };
    const { status, output } = compile({ sources }, { tsc: OLDEST() });
    expect(status, output).to.equal(0);
  });
});

for (const [version, tsc] of Object.entries({ '5.0': OLDEST, ...COMPILERS })) {
  describe(`a project's own types, on TypeScript ${version}`, () => {
    it('are inferred by extend on each entry point, and exported with declaration: true', () => {
      const sources = Object.fromEntries(
        ENTRIES.flatMap((entry, folder) =>
          Object.entries(createExtendPrograms(entry)).map(([name, source]) => [
            `${folder}/${name}`,
            source,
          ]),
        ),
      );
      const options = {
        ...SKIP_LIB_CHECK,
        declaration: true,
        noEmit: false,
        emitDeclarationOnly: true,
      };
      const { status, output } = compile({ sources, options }, { tsc: tsc() });
      expect(status, output).to.equal(0);
    });

    it('agree with their checks, in generated tables', () => {
      const program = createAgreementProgram(50, 2);
      const { status, output } = compile(program, { tsc: tsc(), endings: ['mts'] });
      expect(status, output).to.equal(0);
    });

    it("stay recursive in a library's declarations", () => {
      const { status, output } = compilePublishedTypes({ tsc: tsc() });
      expect(status, output).to.equal(0);
    });

    it('give an error that shows a misspelt name', () => {
      const misspelt = `import base from 'assert-prime';
        base.extend({ money: { cents: 'uint' }, order: { total: 'mony' } });`;
      const { output } = compile(
        { sources: { misspelt }, options: SKIP_LIB_CHECK },
        { tsc: tsc() },
      );
      expect(output).to.include('unknown type name: mony');
    });

    // Each format is compiled alone, because an import in one could hide a fault in the other.
    for (const ending of ['cts', 'mts']) {
      it(`can be declared in Registry by a .${ending} project that never imports the main entry`, () => {
        for (const augmented of ['assert-prime', 'assert-prime/strict']) {
          const sources = {
            ...createRegistryPrograms('strict', augmented),
            ...createRegistryPrograms('core', 'assert-prime/core'),
          };
          const toolchain = { tsc: tsc(), endings: [ending] };
          const { status, output } = compile({ sources, options: SKIP_LIB_CHECK }, toolchain);
          expect(status, output).to.equal(0);
        }
      });
    }
  });
}
