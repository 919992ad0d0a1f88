const { expect } = require('chai');
const ts = require('typescript');
const { exports: entryPoints } = require('../../package.json');
const { ROOT } = require('../support/project');
const RELEASED = require('./released-names');

/** The type parameters of each type that a declaration file exports, as `T` or `T?`. */
function readTypeParameters(file) {
  const program = ts.createProgram([file], { types: [], noLib: true });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  return new Map(
    exported.map((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const { typeParameters = [] } = target.declarations[0];
      return [
        symbol.name,
        typeParameters.map((each) => each.name.text + (each.default ? '?' : '')),
      ];
    }),
  );
}

describe('the type names of earlier releases', () => {
  for (const [entry, list] of Object.entries(RELEASED)) {
    it(`are exported from ${entry}, and any new type parameter comes last and has a default`, () => {
      const file = entryPoints[entry.replace('assert-prime', '.')].types;
      const current = readTypeParameters(`${ROOT}/${file}`);
      for (const type of list.trim().split(/\s+/)) {
        const [name, ...released] = type.match(/[\w?]+/g);
        expect(current.has(name), type).to.equal(true);
        const parameters = current.get(name);
        expect(parameters.slice(0, released.length), type).to.eql(released);
        for (const added of parameters.slice(released.length)) expect(added, type).to.match(/\?$/);
      }
    });
  }
});
