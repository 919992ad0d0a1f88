// `strip` treats `invariant` like `always`, unless the program has a type of that name.
const { explain } = require('assert-prime/explain');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { Project } = require('../support/project');

const IMPORT = "import base from 'assert-prime';";
const COMPARISONS = ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'];

const project = new Project();
const options = { filename: project.path('main.js'), modules: [project.path('own.js')] };

/** Strips a file that may import `own.js`, which has the library as `base` and then this text. */
function stripped(code, own = '') {
  project.write({ 'own.js': IMPORT + own });
  return strip(code, options).code;
}

const FROM_OWN = "import { assert } from './own.js'; assert.invariant(cost);";

describe('invariant', () => {
  for (const [code, own] of [
    [`${IMPORT} base.invariant(cost); base.strict.invariant(cost); list.forEach(base.invariant);`],
    ["import { invariant as check } from 'assert-prime/core'; check(cost);"],
    [
      "const { invariant, define } = require('assert-prime'); define({ invariant: check }); invariant(cost);",
    ],
    [`${IMPORT} base.register(other, { invariant: type }); base.invariant(cost);`],
    [`${IMPORT} base.extend({ invariant: 'uint' }).is.string(a); base.invariant(cost);`],
    [FROM_OWN, 'export const assert = base.extend(types);'],
    [FROM_OWN, 'base.register(other, { invariant: type }); export const assert = base;'],
    ["import { invariant } from './own.js'; invariant(cost);", "export * from 'assert-prime';"],
    ["import check from './own.js'; check(cost);", 'export default base.invariant;'],
  ]) {
    it(`is neither stripped nor explained: ${code} ${own ?? ''}`, () => {
      expect(stripped(code, own)).to.equal(code);
      if (!/define|register/.test(code)) expect(explain(code, options).code).to.equal(code);
    });
  }

  for (const [code, own] of [
    [`${IMPORT} base.define('invariant', check); base.invariant(cost);`],
    [`${IMPORT} base.register(null, { invariant: type }); base.invariant(cost);`],
    [`${IMPORT} const { invariant } = base.extend({ invariant: 'uint' }); invariant(cost);`],
    [FROM_OWN, "export const assert = base.extend({ invariant: 'uint' });"],
    [FROM_OWN, "base.define('invariant', check); export const assert = base;"],
  ]) {
    it(`is stripped if it is a type: ${code} ${own ?? ''}`, () => {
      expect(stripped(code, own)).not.to.include('cost');
    });
  }

  it('keeps an argument that may run it', () => {
    const need = 'export const need = (v) => base.invariant(v);';
    const calls = 'base.ok(need(1)); base.ok(cost());';
    for (const code of [IMPORT + need, `${IMPORT} import { need } from './own.js';`]) {
      expect(stripped(code + calls, need)).to.include('(() => {})(need(1)); ;');
    }
  });

  it('keeps the import of a listed file that uses it', () => {
    const code = "import { assert } from './own.js'; assert.ok(a);";
    const own = 'export const assert = base;';
    expect(stripped(code, `${own} base.invariant(port);`)).to.include('own.js');
    expect(stripped(code, `${own} wrap(base).invariant(port);`)).to.include('own.js');
    expect(stripped(code, `${own} export const { invariant } = base;`)).not.to.include('own.js');
  });
});

describe('a comparison', () => {
  for (const name of COMPARISONS) {
    it(`is stripped, except on is and always: ${name}`, () => {
      const header = `import base, { ${name} } from 'assert-prime';`;
      const kept = `base.always.${name}(a, 1); use(base.is.${name}(a, 1));`;
      const removed = `base.${name}(a, 1); base.not.${name}(a, 1); use(${name}(a, 1));`;
      expect(stripped(`${header} ${kept} ${removed}`)).to.equal(
        `${header} ${kept} ; ; use((void 0));`,
      );
    });
  }
});
