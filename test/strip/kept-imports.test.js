// The import of a listed file stays if loading that file may add types, or if it uses `always`.
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { transformSync } = require('esbuild');
const { Project } = require('../support/project');

const IMPORT = "import base from 'assert-prime';";
const DEFINE = "base.define('coupon', /^C/);";
const IMPORTER = "import { assert } from './own.js'; assert.money(a);";

const KEPT = [
  DEFINE,
  `export function setUp() { ${DEFINE} }`,
  'base[name](types);',
  'install(base);',
  'base.helper = () => {};',
  "import './defines.js';",
  "export { LIMIT } from './defines.js';",
  "import { a } from './cycle.js';",
  "import { a } from 'plugin';",
  "import 'unrelated';",
  "import { a } from './missing.js';",
  "import { a } from './invalid.js';",
  'require(name);',
  'base.always.port(config.port);',
  'const cfg = { load() { base.always.string(process.env.NOPE); } }; cfg.load();',
  'export const { always } = assert; export const parse = (v) => always.money(v);',
  'export const check = (lib) => lib.always.port(port);',
  "import { a } from './uses-always.js';",
  'const read = () => base.always.port(config.port); export const port = read();',
];

const REMOVED = [
  '',
  "assert.define('coupon', /^C/);",
  'const own = base.register({}, types);',
  "import { a } from './asserts.js';",
  "import { a } from 'unrelated'; import 'node:fs';",
  'export const { always } = assert;',
  "export { always } from 'assert-prime';",
  "import { a } from './own-invariant.js';",
];

describe('the import of a listed file that was used only to assert', () => {
  const project = new Project().write({
    'defines.js': `${IMPORT} ${DEFINE} export const LIMIT = 1;`,
    'cycle.js': "import './own.js'; import './defines.js';",
    'asserts.js': `${IMPORT} export const a = (v) => base.string(v);`,
    'uses-always.js': `${IMPORT} export const a = (v) => base.always.string(v);`,
    'own-invariant.js': 'exports.invariant = check; exports.a = (v) => exports.invariant(v);',
    'invalid.js': 'export const = ;',
    'node_modules/unrelated/package.json': {},
    'node_modules/plugin/package.json': { peerDependencies: { 'assert-prime': '*' } },
    'node_modules/plugin/index.js': `${IMPORT} ${DEFINE}`,
  });
  const writeListed = (rest) =>
    project.write({
      'own.js': `${IMPORT} export const assert = base.extend({ money: 'uint' }); ${rest}`,
    });
  const stripImporter = (code = IMPORTER, name = 'main.js') =>
    strip(code, { filename: project.path(name), modules: [project.path('own.js')] }).code;

  for (const rest of KEPT) {
    it(`stays: ${rest}`, () => {
      writeListed(rest);
      expect(stripImporter()).to.equal("import { assert } from './own.js'; ;");
    });
  }

  for (const rest of REMOVED) {
    it(`is removed: ${rest}`, () => {
      writeListed(rest);
      expect(stripImporter()).to.equal('export {}; ;');
    });
  }

  for (const [exported, imported] of [
    ['module.exports = base.register({}, types);', "const assert = require('./own.js');"],
    ['exports.assert = base.register({}, types);', "const { assert } = require('./own.js');"],
    ['export default base.register({}, types);', "import assert from './own.js';"],
    ['export default Object.freeze(base.extend(types));', "import assert from './own.js';"],
  ]) {
    it(`is removed with the calls, after ${exported}`, () => {
      const base = exported.startsWith('export ')
        ? IMPORT
        : "const base = require('assert-prime');";
      project.write({ 'own.js': `${base} const types = { money: { check } }; ${exported}` });
      expect(stripImporter(`${imported} assert.money(a);`)).not.to.match(/own\.js|money/);
    });
  }

  it('stays with the call of a helper that the file puts on the result of register', () => {
    project.write({
      'own.js': `exports.assert = require('assert-prime').register({}, { money: { check } });
        exports.assert.demand = demand;`,
    });
    const code = stripImporter(
      "const { assert } = require('./own.js'); assert.money(a); assert.demand(b);",
    );
    expect(code).to.equal("const { assert } = require('./own.js'); ; assert.demand(b);");
  });

  it('stays once a file that it imports starts to add types', () => {
    writeListed("import { a } from './changes.js';").write({ 'changes.js': IMPORT });
    expect(stripImporter()).not.to.include('own.js');
    project.write({ 'changes.js': IMPORT + DEFINE });
    expect(stripImporter()).to.include('own.js');
  });

  it('stays if the file exports the result of register', () => {
    for (const target of ['null', 'base']) {
      project.write({
        'own.js': `${IMPORT} export const assert = base.register(${target}, types);`,
      });
      expect(stripImporter()).to.equal("import { assert } from './own.js'; ;");
    }
  });

  it('survives the compilation of TypeScript, unless it only gave types', () => {
    writeListed(DEFINE);
    const compile = (code) => transformSync(stripImporter(code, 'main.ts'), { loader: 'ts' }).code;
    expect(compile(IMPORTER)).to.include('own.js');
    expect(compile("import own = require('./own.js'); own.assert(a);")).to.include('own.js');
    expect(compile("import { Money } from './own.js'; let a: Money;")).not.to.include('own.js');
  });
});
