// Both tools read a listed file, to learn whether its export is the result of `extend`.
const { explain } = require('assert-prime/explain');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { transformSync } = require('esbuild');
const { transpile } = require('typescript');
const { Project } = require('../support/project');

const IMPORT = "import base from 'assert-prime/strict';";
const REQUIRE = "const base = require('assert-prime');";
const EXTEND = "base.extend({ money: 'uint' })";
const NAMED = "import { assert } from './own.js';";

/** These uses can be removed only if `assert` is known to be ours, and `money` to be its type. */
const USES = 'use(assert.must(a), assert.enabled, (b) => assert.optionalArrayOfMoney(b));';
const STRIPPED = 'use(a, false, (b) => (void 0));';

const project = new Project();

/** Runs a tool on a file that imports `own.js`, which has this text. */
function rewriteImporter(tool, own, importer) {
  project.write({ 'own.js': own });
  const modules = ['own.js', 'first.ts'].map((name) => project.path(name));
  return tool(importer, { filename: project.path('main.js'), modules }).code;
}

const compiled = (source) => transpile(source, { module: 'commonjs', esModuleInterop: true });

/** Each is the text of the listed file, and how the importer gets its `assert`. */
const KNOWN = [
  [`${IMPORT} export const assert = ${EXTEND};`, NAMED],
  [
    `${IMPORT} const own = ${EXTEND}; export { own as check };`,
    "import { check as assert } from './own.js';",
  ],
  [`${IMPORT} export default ${EXTEND}.strict;`, "import assert from './own.js';"],
  [`${IMPORT} export const assert = ${EXTEND}; export const { always, is } = assert;`, NAMED],
  [`${IMPORT} export const assert = ${EXTEND}.extend({ id: 'uint' });`, NAMED],
  ["import { first } from './first.js'; export const assert = first.extend(more);", NAMED],
  [`${REQUIRE} module.exports = ${EXTEND};`, "const assert = require('./own.js');"],
  [`${REQUIRE} module.exports = ${EXTEND};`, "import assert from './own.js';"],
  [`${REQUIRE} const assert = ${EXTEND}; module.exports = { assert };`, NAMED],
  [
    compiled(`${IMPORT} export const assert = ${EXTEND}, other = 1;`),
    "const { assert } = require('./own.js');",
  ],
  [transformSync(`${IMPORT} export const assert = ${EXTEND};`, { format: 'cjs' }).code, NAMED],
  [`${REQUIRE} const assert = (exports.assert = ${EXTEND});`, NAMED],
  [`${IMPORT} export const assert = Object.assign(${EXTEND}, { helper() {} });`, NAMED],
  ["export { first as assert } from './first.js';", NAMED],
  [compiled("export { first as assert } from './first.js';"), NAMED],
  [compiled("export * from './first.js';"), "import { first as assert } from './own.js';"],
];

/** In each of these, the `assert` that is exported may be something else. */
const DOUBTFUL = [
  `import base from 'another'; export const assert = ${EXTEND};`,
  `${IMPORT} export const assert = wrap(${EXTEND});`,
  `${IMPORT} export let assert = ${EXTEND}; assert = other;`,
  `${IMPORT} export const assert = ${EXTEND}; assert.string = mine;`,
  `${REQUIRE} exports.assert = ${EXTEND}; if (fast) exports.assert = other;`,
  `${REQUIRE} exports.assert = ${EXTEND}; module.exports = other;`,
  `${REQUIRE} module.exports = { assert: ${EXTEND}, ...other };`,
  `${REQUIRE} (function (exports) { exports.assert = ${EXTEND}; })({});`,
  "import { assert as base } from './own.js'; export const assert = base.extend({ money: 'uint' });",
  'export const assert = ;',
];

/** In each of these, the `assert` that is exported comes from `always`, or may do so. */
const ALWAYS = [
  `${IMPORT} export const assert = base.always.extend({ money: 'uint' });`,
  `${IMPORT} export const { always: assert } = ${EXTEND};`,
  `${IMPORT} export const assert = wrap(base.always);`,
  `${IMPORT} export const assert = base.always.port;`,
  `${REQUIRE} exports.assert = ${EXTEND}; if (safe) exports.assert = base.always;`,
  "export { always as assert } from 'assert-prime';",
  "export * from './first.js';",
];

describe('a file that imports a listed file', () => {
  before(() =>
    project.write({
      'first.ts': `${IMPORT} export const first: First = ${EXTEND}, { always: assert } = first;`,
    }),
  );

  for (const [own, header] of KNOWN) {
    it(`is stripped in full: ${header} of ${own.slice(-60).replaceAll('\n', ' ')}`, () => {
      const code = rewriteImporter(strip, own, `${header}\n${USES}`);
      expect(code.replace(/^(?:export \{\})?;\n/, '')).to.equal(STRIPPED);
    });
  }

  for (const own of DOUBTFUL) {
    it(`keeps every call whose value is used: ${own.slice(-70)}`, () => {
      expect(rewriteImporter(strip, own, NAMED + USES)).to.equal(NAMED + USES);
    });
  }

  for (const own of ALWAYS) {
    it(`keeps every check: ${own.slice(-70)}`, () => {
      const code = `${NAMED} assert(a); assert.money(a); assert.strict.not.string(a); ${USES}`;
      expect(rewriteImporter(strip, own, code)).to.equal(code);
    });
  }

  it('treats each exported member as that member of the library', () => {
    const own = `${IMPORT} export const { always, define, money } = ${EXTEND};`;
    const kept = "import { always, define, money } from './own.js'; always(a); define('b', c);";
    expect(rewriteImporter(strip, own, `${kept} money(a);`)).to.equal(`${kept} ;`);
  });

  it('keeps what works when assertions are disabled', () => {
    const code = `${NAMED} assert.always.money(a); use(assert.is.money(a), assert.helper(a));`;
    expect(rewriteImporter(strip, KNOWN[0][0], code)).to.equal(code);
  });

  it('keeps the calls of hand-written functions, however they are exported', () => {
    const calls = 'assert.demand(a); demand(a);';
    const header = "import { assert, demand } from './own.js';";
    for (const addHelper of [
      'assert.demand = demand',
      'assert[name] = demand',
      'Object.assign(assert, { demand })',
      'Object.assign(assert, helpers)',
      'addHelpers(assert)',
    ]) {
      const own = `${IMPORT} export const assert = ${EXTEND}; ${addHelper};
        export function demand(v) { if (!assert.is.money(v)) throw new Error(); }`;
      for (const text of [own, compiled(own)]) {
        const code = rewriteImporter(strip, text, `${header} ${calls} assert.money(a);`);
        expect(code, text).to.equal(`${header} ${calls} ;`);
      }
    }
  });

  it('removes every call of a module that does not use this library', () => {
    const own = "import './first.css'; export function assert(v) { if (!v) throw new Error(); }";
    project.write({ 'first.css': '' });
    expect(rewriteImporter(strip, own, `${NAMED} assert(a);`)).to.equal('export {}; ;');
  });

  it('has its type assertions labelled by explain only if they are known to be ours', () => {
    const code = `${NAMED} assert.money(order.total);`;
    expect(rewriteImporter(explain, KNOWN[0][0], code)).to.include(
      '(order.total,"\\u2063order.total")',
    );
    expect(rewriteImporter(explain, DOUBTFUL[0], code)).to.equal(code);
  });
});

describe('a hand-written function of a listed file', () => {
  it('loses its own assertions, also after tsc has compiled it', () => {
    const own = `${IMPORT} export const assert = ${EXTEND};
      export function check() { assert.money(cost()); }`;
    for (const text of [own, compiled(own)]) {
      expect(strip(text, { filename: 'own.js' }).code).not.to.include('cost');
    }
  });
});

describe('a stored call of extend', () => {
  it('is marked as pure, once', () => {
    const options = { filename: 'own.js' };
    const { code } = strip(`${IMPORT} export const assert = ${EXTEND};`, options);
    expect(code).to.equal(`${IMPORT} export const assert = /* @__PURE__ */ ${EXTEND};`);
    expect(strip(code, options).map).to.equal(null);
  });
});
