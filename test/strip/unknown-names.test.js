// Strip removes only what it knows to be an assertion.
const { strip } = require('assert-prime/strip');
const { explain } = require('assert-prime/explain');
const { expect } = require('chai');

const options = { filename: 'a.js', modules: ['./checks.js', 'chai', 'ow'] };
const stripped = (code, more) => strip(code, { ...options, ...more }).code;

describe('a name that strip does not know', () => {
  for (const code of [
    "import { isAdmin } from './checks.js'; if (isAdmin(user)) grant();",
    "import is from './checks.js'; const ok = is.string(x); use(is(x));",
    "import lodash from './checks.js'; const copy = lodash.extend(a); copy.save();",
    "import a from 'assert-prime'; use(a.must(x)); a.register(own, { must: check });",
    "import ow from 'ow'; send(ow.isValid(x, ow.string));",
    "import { expect } from 'chai'; expect(x).to.equal(1);",
    "import { isAdmin } from './checks.js'; users.filter(isAdmin);",
    "import assert from 'assert-prime'; if (assert.mine(x)) list.map(assert.mine);",
    "const { fetchUser } = require('./checks.js'); const f = async () => await fetchUser(1);",
  ]) {
    it(`stays if its value is used: ${code}`, () => expect(stripped(code)).to.equal(code));
  }

  it('is removed if it is called as a statement', () => {
    expect(stripped("import a from 'assert-prime'; a.money(cost());")).not.to.include('cost');
  });

  it('is taken for the module if a listed one exports it as assert', () => {
    const code = "import { assert } from './checks.js'; assert(cost()); assert.equal(cost(), 1);";
    expect(stripped(code)).not.to.include('cost');
    expect(explain(code, options).code).to.include('  assert(cost())');
  });
});

describe('a listed file that cannot be found', () => {
  const KEPT = [
    "import { invariant, always, requireAdmin } from '_'; invariant(x); always(x); requireAdmin(u);",
    "import a, { assert } from '_'; a.invariant(x); assert.invariant(x); assert.always.ok(x);",
    "import * as all from '_'; all.requireAdmin(u);",
    "const { requireAdmin } = require('_'); requireAdmin(u);",
    "const own_1 = require('_'); (0, own_1.requireAdmin)(u); own_1.default.invariant(x);",
  ];
  const REMOVED = [
    "import a from '_'; a(cost); a.string(cost); a.money(cost);",
    "import { assert, string } from '_'; assert(cost); assert.money(cost); string(cost);",
    "const assert = require('_'); assert(cost); assert.money(cost);",
    "const own_1 = require('_'); own_1.assert.money(cost); (0, own_1.default)(cost);",
  ];
  const stripFrom = (entry, code) =>
    strip(code.replace("'_'", `'${entry}'`), { filename: 'a.js', modules: [entry] });

  for (const entry of ['./gone.js', '@/assert', '#assert']) {
    it(`keeps what may be a guard, with one warning: ${entry}`, () => {
      for (const code of KEPT) {
        const { map, warnings } = stripFrom(entry, code);
        expect(map, code).to.equal(null);
        expect(warnings).to.have.length(1);
        expect(warnings[0].message).to.include('could not be found and read');
      }
    });

    it(`loses its assertions, but is still loaded: ${entry}`, () => {
      for (const code of REMOVED) {
        expect(stripFrom(entry, code).code).to.include(entry).and.not.include('cost');
      }
    });
  }

  it('is not confused with a package that is not installed', () => {
    for (const entry of ['tiny-invariant', '@scope/checks']) {
      const result = stripFrom(
        entry,
        "import { invariant, need } from '_'; invariant(a); need(b);",
      );
      expect([result.code, result.warnings]).to.eql(['export {}; ; ;', []]);
    }
  });
});

describe('the invariant of assert-plus', () => {
  it('stays, because that package may be overridden by this one', () => {
    const code = "const a = require('assert-plus'); a.invariant(x);";
    expect(stripped(`${code} a.ok(x);`, { modules: ['assert-plus'] })).to.equal(`${code} ;`);
  });
});

describe("a component's script", () => {
  const script = "<script setup>import a from 'assert-prime'; a(cost());</script>";
  const filename = 'a.vue';

  it('is found after a byte order mark, and after other text on its line', () => {
    for (const before of ['\ufeff', '<template><p /></template>', '<!-- a --> ']) {
      expect(stripped(before + script, { filename })).to.equal(
        before + script.replace('a(cost());', ';'),
      );
    }
  });

  it('is reported if it cannot be read', () => {
    const code = `<template>\n<p @click="require('assert-prime').ok(a)" /></template>`;
    const { warnings } = strip(code, { filename });
    expect(warnings.map(({ line }) => line)).to.eql([2]);
  });
});
