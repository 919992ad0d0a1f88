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
