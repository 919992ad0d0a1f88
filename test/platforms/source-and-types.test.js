// The type checker must report a member that only src/ or only types/ has.
const { join } = require('node:path');
const { expect } = require('chai');
const ts = require('typescript');
const { ROOT } = require('../support/project');

const { options } = ts.convertCompilerOptionsFromJson(
  require('../../tsconfig.json').compilerOptions,
  ROOT,
);
const unchanged = new Map();

/** Lists the errors in the files that supply members, after one change to one file. */
function listErrors(file, from, to) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (name !== join(ROOT, file)) {
      if (!unchanged.has(name)) unchanged.set(name, getSourceFile(name, version));
      return unchanged.get(name);
    }
    const text = host.readFile(name);
    expect(text).to.include(from);
    return ts.createSourceFile(name, text.replace(from, to), version);
  };
  const program = ts.createProgram([join(ROOT, 'src/entries/core.ts')], options, host);
  return program
    .getSourceFiles()
    .filter(({ fileName }) => /src\/library\/(?:api|hosts)\/|\/index\.ts$/.test(fileName))
    .flatMap((source) => program.getSemanticDiagnostics(source))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

const CHANGES = [
  ['src/library/api/create-module.ts', 'byKind: (', 'renamed: ('],
  ['src/library/api/members.ts', 'enabled: mode', 'renamed: 1, enabled: mode'],
  [
    'src/library/spec/combinators/logic.ts',
    'export const logic = {',
    'export const logic = { renamed: 1,',
  ],
  ['src/library/catalogue/lists.ts', 'closeTo: ', 'renamed: parameterised.oneOf, closeTo: '],
  ['types/helpers.ts', 'getTypeof: (', 'renamed: 1; getTypeof: ('],
  ['types/helpers.ts', 'shape: <V', 'renamed: 1; shape: <V'],
  ['types/combinators.ts', 'lazy<', 'renamed<'],
  ['types/parameterised.ts', 'sameKind: [', 'renamed: []; sameKind: ['],
];

describe('the type checker', () => {
  it('reports nothing in the source as it is', () => {
    expect(listErrors('types/helpers.ts', 'byKind', 'byKind')).to.eql([]);
  });

  for (const [file, from, to] of CHANGES) {
    it(`reports "${to}" in ${file}`, () => {
      expect(listErrors(file, from, to).join()).to.include('renamed');
    });
  }
});
