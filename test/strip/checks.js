// Projects whose `always` checks and hand-written guards must survive stripping.
//
// Each shape has a declaration, the name that it declares, and an expression that runs the check.
const { expect } = require('chai');

const CHECK = 'base.always.string(x)';

const SHAPES = {
  function: [`function need(x) { ${CHECK}; return x; }`, 'need', 'need(v)'],
  arrow: [`const need = (x) => { ${CHECK}; return x; };`, 'need', 'need(v)'],
  alias: ['const { must: need } = base.always;', 'need', 'need(v)'],
  'static method': [`class User { static parse(x) { ${CHECK}; } }`, 'User', 'User.parse(v)'],
  'static field': [`class User { static parse = (x) => ${CHECK}; }`, 'User', 'User.parse(v)'],
  constructor: [`class User { constructor(x) { ${CHECK}; } }`, 'User', 'new User(v)'],
  subclass: [
    `class Base { constructor(x) { ${CHECK}; } } class User extends Base {}`,
    'User',
    'new User(v)',
  ],
  'private method': [
    `class User { #check(x) { ${CHECK}; } set(x) { base.ok(!this.#check(x)); } }`,
    'User',
    'new User().set(v)',
  ],
  'private field': [
    `class User { #check = (x) => ${CHECK}; set(x) { base.ok(!this.#check(x)); } }`,
    'User',
    'new User().set(v)',
  ],
  'method of a parameter': [
    `class User { check(x) { ${CHECK}; } } const users = { run: (user, x) => base.ok(!user.check(x)), User };`,
    'users',
    'users.run(new users.User(), v)',
  ],
  'new this': [
    `class User { constructor(x) { ${CHECK}; } static test(x) { base.ok(new this(x)); } }`,
    'User',
    'User.test(v)',
  ],
  getter: [`const box = (x) => ({ get id() { return ${CHECK}; } });`, 'box', 'box(v).id'],
  setter: [`const box = { set id(x) { ${CHECK}; } };`, 'box', '(box.id = v)'],
  wrapped: [
    `const once = (f) => (x) => f(x); const need = once((x) => ${CHECK});`,
    'need',
    'need(v)',
  ],
  factory: [`const make = () => (x) => ${CHECK}; const need = make();`, 'need', 'need(v)'],
  assigned: [`const api = {}; api.need = (x) => ${CHECK};`, 'api', 'api.need(v)'],
  computed: [`const api = {}, key = 'k'; api[key] = (x) => ${CHECK};`, 'api', "api['kk'[0]](v)"],
  pushed: [`const list = []; list.push((x) => ${CHECK});`, 'list', 'list.every((f) => !f(v))'],
  destructured: [`const [{ need = null }] = [{ need: (x) => ${CHECK} }];`, 'need', 'need(v)'],
  generator: [`function* need(x) { yield ${CHECK}; }`, 'need', 'need(v).next()'],
  'default parameter': [`function need(x, y = ${CHECK}) { return y; }`, 'need', 'need(v)'],
  defended: ["const need = base.always.defend((x) => x, ['string']);", 'need', 'need(v)'],
};

const IMPORT = "import base from 'assert-prime/strict';";
const SORTED = "function isSorted() { report('slow'); return true; }";

/** The assertion passes unless `always` throws, so the verdict is the same if a compiler hides it. */
const writeMain = (header, call) => `${IMPORT} ${header}
  function run(v) { base.always.array([]); base.ok([${call}]); base.ok(isSorted([])); return 'passes'; }
  for (const v of ['text', null]) {
    try { report(run(v)); } catch (error) { report(error.name); }
  }`;

/** For each shape and each place that it can be in, the files of a project. `own.mjs` is listed. */
const shapeProjects = Object.entries(SHAPES).flatMap(([shape, [declaration, name, call]]) => {
  const exporting = `${IMPORT} ${declaration} export { ${name} };`;
  const importing = (names) => writeMain(`import ${names} from './own.mjs'; ${SORTED}`, call);
  const places = {
    'the same file': {
      'main.mjs': writeMain(`${declaration.replace(/^/, 'export ')} ${SORTED}`, call),
    },
    'a listed file': { 'own.mjs': exporting, 'main.mjs': importing(`{ ${name} }`) },
    'a default export': {
      'own.mjs': `${IMPORT} ${declaration} export default ${name};`,
      'main.mjs': importing(name),
    },
    'a barrel': {
      'inner.mjs': exporting,
      'own.mjs': `export { ${name} as renamed } from './inner.mjs';`,
      'main.mjs': importing(`{ renamed as ${name} }`),
    },
  };
  return Object.entries(places).map(([place, files]) => ({
    title: `${shape} in ${place}`,
    files: { 'own.mjs': '', ...files },
    entry: 'main.mjs',
    modules: ['./own.mjs'],
  }));
});

const GUARD = "function requireAdmin(user) { if (user !== 'admin') throw new RangeError(); }";
const TYPES = `${IMPORT} export const assert = base.extend({ money: 'uint' });`;

/** Listed files that use this library, and that give a hand-written guard. */
const guardProjects = Object.entries({
  'export *': "export * from './types.mjs'; export * from './guards.mjs';",
  'named re-exports':
    "export { assert } from './types.mjs'; export { requireAdmin } from './guards.mjs';",
  'export * as': `export * as types from './types.mjs'; export ${GUARD}`,
  'an import that is exported': `import { assert } from './types.mjs'; export { assert }; export ${GUARD}`,
  'a wrapped import': `import * as types from './types.mjs'; export const all = Object.freeze({ types }); export ${GUARD}`,
  'a guard that calls is': `import { check } from './barrel.mjs';
    export function requireAdmin(user) { if (!check.is.money(user)) throw new RangeError(); }`,
  'a renamed require': `import { createRequire } from 'node:module'; const req = createRequire('/');
    export const load = () => req('assert-prime'); export ${GUARD}`,
  'a renamed require of a file': `import { createRequire } from 'node:module'; const req = createRequire('/');
    export const load = () => req('./types.mjs'); export ${GUARD}`,
  'a check while loading': `${IMPORT} const cfg = { load() { base.always.string(1); } };
    try { cfg.load(); } catch (error) { report(error.name); } export const requireAdmin = base.ok;`,
}).map(([title, own]) => ({
  title,
  files: {
    'types.mjs': TYPES,
    'barrel.mjs': "export { assert as check } from './types.mjs';",
    'guards.mjs': `export ${GUARD}`,
    'own.mjs': own,
    'main.mjs': `import { requireAdmin } from './own.mjs';
      try { requireAdmin('guest'); } catch (error) { report(error.name); }`,
  },
  entry: 'main.mjs',
  modules: ['./own.mjs'],
}));

/** Declares the tests of one compiler. `compare` comes from `createComparer`. */
function testChecks(compare) {
  it('runs each always check that is inside an argument', () => {
    for (const project of shapeProjects) {
      const { disabled, stripped, code } = compare(project);
      const verdicts = (reports) => reports.filter((each) => each !== 'slow');
      expect(verdicts(disabled), project.title).to.eql(['passes', 'AssertionError']);
      expect(verdicts(stripped), `${project.title}: ${code}`).to.eql(verdicts(disabled));
      // If the assertion is still there, the compiler has hidden it.
      if (!/\.ok\(/.test(code))
        expect(stripped, `${project.title}: ${code}`).not.to.include('slow');
    }
  });

  it('keeps the hand-written guards of a listed file, and the checks that it runs on loading', () => {
    for (const project of guardProjects) {
      const { disabled, stripped, code } = compare(project);
      expect(disabled, project.title).to.have.length(1);
      expect(stripped, `${project.title}: ${code}`).to.eql(disabled);
    }
  });
}

module.exports = { testChecks };
