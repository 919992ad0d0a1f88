// A file that compiles with node:assert or @types/assert-plus compiles with this package too.
const { expect } = require('chai');
const { projectFor } = require('../types/compile');
const { compare, compareByCommand, writePairs } = require('../types/replacing/compare');
const { STYLES } = require('../types/replacing/programs');
const { installed } = require('./tools');

const RESOLUTIONS = [
  { module: 'commonjs', moduleResolution: 'node10' },
  { module: 'esnext', moduleResolution: 'node10' },
  { module: 'node16', moduleResolution: 'node16' },
  { module: 'esnext', moduleResolution: 'bundler' },
];

const FLAGS = [
  'esModuleInterop',
  'allowSyntheticDefaultImports',
  'verbatimModuleSyntax',
  'isolatedModules',
  'skipLibCheck',
  'checkJs',
  'strict',
];

/**
 * A digit turns one flag on or off. Each resolution gets a row and its opposite, so it meets each
 * flag both ways. Across all the rows, any two flags meet in all four combinations.
 */
const ROWS = [
  ['0000000', '1111111'],
  ['0001111', '1110000'],
  ['0110011', '1001100'],
  ['1010101', '0101010'],
];

function createFlags(row) {
  const flags = Object.fromEntries(FLAGS.map((flag, index) => [flag, row[index] === '1']));
  // TypeScript refuses some mixtures of these two. The first implies the second.
  if (flags.verbatimModuleSyntax) delete flags.isolatedModules;
  return flags;
}

const COMPILERS = [
  {
    version: '5.0',
    load: () => require(installed('typescript50')),
    // This version is slow to check declaration files. typescript.test.js makes it do so once.
    options: { skipLibCheck: true },
  },
  { version: '5.9', load: () => require(installed('typescript59')) },
  {
    version: '6',
    load: () => require('../../node_modules/typescript'),
    options: { ignoreDeprecations: '6.0' },
    typesNode: () => installed('types-node-latest'),
  },
];

COMPILERS.forEach(({ version, load, options, typesNode }, shift) => {
  describe(`replacing the import on TypeScript ${version}`, () => {
    const compared = new Set();
    let project;
    before(() => {
      project = writePairs(projectFor({}, { typesNode: typesNode?.() }));
    });

    RESOLUTIONS.forEach((resolution, index) => {
      // Each compiler pairs the resolutions with different rows.
      for (const row of ROWS[(index + shift) % ROWS.length]) {
        const flags = { ...createFlags(row), ...options };
        const title = [...Object.values(resolution), ...FLAGS.filter((flag) => flags[flag])];
        it(`adds no error with ${title.join(', ')}`, () => {
          const settings = { ...resolution, ...flags };
          const { styles, errors } = compare(load(), project, settings);
          expect(errors.join('')).to.equal('');
          expect(styles).to.include('namespace');
          for (const style of styles) compared.add(style);
        });
      }
    });

    it('has compared every style of import', () => {
      expect([...compared]).to.have.members(Object.keys(STYLES));
    });
  });
});

// TypeScript 7 has no node10 resolution, and its two interop flags are always on.
describe('replacing the import on TypeScript 7', () => {
  for (const resolution of RESOLUTIONS.slice(2)) {
    for (const isOn of [false, true]) {
      it(`adds no error with ${resolution.moduleResolution}, and the other flags ${isOn ? 'on' : 'off'}`, () => {
        const tsc = installed('@typescript', 'typescript-linux-x64', 'lib', 'tsc');
        const flags = Object.fromEntries(FLAGS.slice(2).map((flag) => [flag, isOn]));
        const project = writePairs(projectFor({}));
        const { styles, errors } = compareByCommand(tsc, project, { ...resolution, ...flags });
        expect(errors.join('\n')).to.equal('');
        expect(styles).to.include.members(['default', 'named', 'namespace']);
      });
    }
  }
});
