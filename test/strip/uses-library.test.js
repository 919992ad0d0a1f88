// The calls of a listed file's hand-written functions go only if it is shown not to use this library.
const fs = require('node:fs');
const { esbuild: stripPlugin, strip } = require('assert-prime/strip');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { transpile } = require('typescript');
const { Project } = require('../support/project');

const IMPORT = "import base from 'assert-prime';";
const INVARIANT = 'export function invariant(v) { if (!v) throw new Error(); }';
const IMPORTER = "import { invariant } from './own.js'; invariant(cost());";

const DOES_NOT_USE = [
  '',
  "// require('assert-prime')\n",
  "import './logger.js';",
  "import { log } from './logger.js'; export const warn = (text) => log(text);",
  "import logger from './logger.js'; const child = logger.child('a'); export const warn = () => child.log(`${logger.name}`);",
  "import * as logger from './logger.js'; export function warn() { if (logger.isOn) new logger.Log(); }",
  "export * from './plain.js';",
  "import { log } from './barrel.js'; export const warn = (text) => log(text);",
  "import { log } from './missing.js'; log();",
];

const MAY_USE = [
  "export const load = (get) => get('assert-prime/strict');",
  'export const load = (name) => require(name);',
  "const get = require; export const load = () => get('./logger.js');",
  "export * from './logger.js';",
  "export * from './missing.js';",
  "import { log } from './logger.js'; export { log };",
  "import { log } from './logger.js'; export const guard = log('admin');",
  "import * as logger from './logger.js'; copy(logger, target);",
  "import { assert } from './logger.js'; export const guard = (v) => assert.is.id(v);",
  "import { check } from './wraps.js'; export const guard = (v) => check.is.id(v);",
  "import { need } from './need.js'; export const guard = (v) => need(v);",
  'export const = ;',
];

describe('a hand-written function of a listed file', () => {
  const project = new Project().write({
    'logger.js': `${IMPORT} export const log = (text) => base.string(text);`,
    'wraps.js': `${IMPORT} export const check = wrap(base);`,
    'need.js': `${IMPORT} export const need = (v) => base.always.string(v);`,
    'barrel.js': "export * from './logger.js';",
    'plain.js': 'export const a = 1;',
  });
  function stripImporter(own, code = IMPORTER) {
    project.write({ 'own.js': own });
    const modules = [project.path('own.js'), 'tiny-invariant'];
    return strip(code, { filename: project.path('main.js'), modules }).code;
  }
  const withCompiled = (code) => [code, transpile(code, { module: 'commonjs', target: 'es2020' })];

  for (const rest of DOES_NOT_USE) {
    it(`is taken for an assertion: ${rest}`, () => {
      for (const own of withCompiled(rest + INVARIANT)) {
        expect(stripImporter(own), own).not.to.include('cost');
      }
    });
  }

  for (const rest of MAY_USE) {
    it(`stays: ${rest}`, () => expect(stripImporter(rest + INVARIANT)).to.equal(IMPORTER));
  }

  it("stays if it takes the name of a newer member, and the module's assertions still go", () => {
    const own = `${IMPORT} export const assert = base.extend({}); assert.lessThan = (a, b) => a < b;`;
    const code = "import { assert } from './own.js'; assert.lessThan(1, 2); assert.string(cost());";
    expect(stripImporter(own, code)).to.include('lessThan(1, 2)').and.not.include('cost');
  });

  it('is read again by a loader that cannot tell one build from the next', async () => {
    const load = () =>
      new Promise((resolve) => {
        const context = {
          resourcePath: project.path('main.js'),
          getOptions: () => ({ modules: [project.path('own.js')] }),
          async: () => (_error, code) => resolve(code),
        };
        require('assert-prime/strip/loader').call(context, IMPORTER);
      });
    project.write({ 'own.js': INVARIANT });
    expect((await load()) + (await load())).not.to.include('cost');
    project.write({ 'own.js': IMPORT + INVARIANT });
    expect(await load()).to.equal(IMPORTER);
  });

  it('stays if it calls a function that uses always', () => {
    project.write({ 'parse.js': `${IMPORT} export const parse = (v) => base.always.uint(v);` });
    const own = "import { parse } from './parse.js'; export function invariant(v) { parse(v); }";
    expect(stripImporter(own)).to.equal(IMPORTER);
  });

  it('is evaluated as an argument if its file names always, but does not parse', () => {
    const code = `${IMPORT} import { need } from './own.js'; base.ok(need(1));`;
    expect(stripImporter('base.always; let = = 1;', code)).to.include('(need(1))');
  });

  it('does not count as a use of always if it is named invariant', () => {
    const code = `${IMPORT} import { invariant } from './own.js'; import tiny from 'tiny-invariant';
      function slow(v) { invariant(v); tiny(v); } base.ok(slow(cost()));`;
    for (const text of withCompiled(code)) {
      expect(stripImporter(INVARIANT, text)).not.to.match(/cost|own\.js|tiny/);
    }
  });
});

describe('a listed file that imports the rest of its project', () => {
  const names = Array.from({ length: 20 }, (_, index) => `part${index}.js`);
  const project = new Project().write({
    ...Object.fromEntries(
      names.map((name) => [name, "import { assert } from './own.js'; assert.id(cost());"]),
    ),
    'barrel.js': [...names, 'own.js'].map((name) => `export * from './${name}';`).join(''),
    'own.js': `${IMPORT} import './barrel.js'; export const assert = base.extend({ id: 'uint' });`,
    'main.js': "import { assert } from './barrel.js'; assert.id(cost());",
  });
  const options = {
    absWorkingDir: project.folder,
    entryPoints: ['main.js', ...names],
    outdir: 'out',
    write: false,
    plugins: [stripPlugin({ modules: ['./own.js', './barrel.js'] })],
  };
  const textOf = ({ outputFiles }) => outputFiles.map(({ text }) => text).join();

  it('has each file read once in a build, and again in the next', async () => {
    const context = await esbuild.context(options);
    const { readFileSync } = fs;
    const reads = [];
    fs.readFileSync = (path, ...rest) => (reads.push(path), readFileSync(path, ...rest));
    try {
      expect(textOf(await context.rebuild())).not.to.include('cost');
      expect(reads.filter((path) => path === project.path('own.js'))).to.have.length(1);
      project.write({ 'own.js': `${IMPORT} export const assert = base.always;` });
      expect(textOf(await context.rebuild())).to.include('cost');
    } finally {
      fs.readFileSync = readFileSync;
      await context.dispose();
    }
  });
});
