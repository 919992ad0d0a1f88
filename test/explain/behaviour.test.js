// An explained program does exactly what it did.
const { expect } = require('chai');
const fc = require('fast-check');
const { seeded } = require('../support/outcome');
const { CAUGHT, PRELUDE, statement } = require('./programs');
const { run } = require('./run');

/** What the body of an async generator logged and threw. */
async function outcomeOf(body, isExplained) {
  const program = `${PRELUDE} return (async function* () { try { ${body} } ${CAUGHT} return [log, String(n)]; }).call(o);`;
  const steps = run(program, { isExplained });
  for (let step = await steps.next(); ; step = await steps.next(step.value))
    if (step.done) return step.value;
}

async function expectSame(body) {
  const plain = await outcomeOf(body, false);
  expect(await outcomeOf(body, true), body).to.eql(plain);
  return plain[0];
}

const POSITIONS = [
  'const size = x => Math.abs(x)\nassert.equal(size(1), 3)',
  'const m = Math.abs(-1)\nassert.equal(m, 1)\nnote(m)\nassert(m) || note(2)\nassert(n)',
  'switch (note(1)) { case 1: note(2)\nassert(note(3))\ndefault: note(4)\nassert(n) }',
  'if (n) assert(note(1)); else assert(note(2))\nassert(note(0))',
  'a: for (const each of [1, 0]) assert(note(each))',
  'note([1, 0].map((each) => assert(note(each)) ?? assert(note(2))))',
  '((a = assert(note(o.a))) => note(a))(); (function (a = assert(arguments.length)) {})()',
  'class A { #p = 1; f = assert(#p in this && this.#p); static { note(assert(this)); } } new A(); assert(0)',
  'class A { m() { return 1; } } class B extends A { m() { return assert(super.m() > note(1)); } } new B().m()',
  'const depth = (d) => (assert(d === 0 || depth(d - 1) === d - 1), note(d)); depth(3); assert(0)',
  'const f = async (d) => assert(note(d) === (await d) + 0, note("m")); await Promise.all([f(1), f(2), f(NaN)])',
  'assert(assert(note(1)) === note(undefined) && assert.must(o.a)); assert(o.m(() => assert(n))())',
  "(function () { 'use strict'; note(assert(this === undefined)) })(); assert(typeof missing !== 'undefined')",
  'assert(o.m(function () {}).name === "" && o.m({ n, k: class {} }).k.name === "k"); assert(eval("n"))',
  'assert((o.m)(1) && o?.m(1) && (o?.m)(1) && o.m`x` && delete o.none?.a); assert((o.none?.a).b ?? 1); assert(0)',
  'try { assert(o.o.missing() === 1) } catch (e) { note(e.message) } try { assert(f(...n)) } catch (e) { note(e.message) } assert.ok(0, "%s", n)',
  'try { (0, assert.ok)(n) } catch ({ code }) { note(code) } assert.throws(() => assert(n, "mine"), { message: "mine" }); assert(n)',
  'note(new Function("require", "return " + function () { const own = require("assert"); own(own.length > 0); return 1; })(require)()); assert(n)',
  'assert([5, 6][0, n] === 5 && `${0, n}` === "0" && assert.equal(note(1), assert.ok(n + 1) ?? 1)); assert(n)',
  'with ({}) { note(1) } assert(new Date(...[n]).getTime(), new RangeError())',
];

describe('an explained program', () => {
  for (const body of POSITIONS) {
    it(`does what it did: ${body.slice(0, 70)}`, async () => {
      expect((await expectSame(body)).at(-1)).to.match(/^(Assertion|Range|Type)Error$/);
    });
  }

  it('does what it did, for generated expressions', async () => {
    const endings = new Set();
    const property = fc.asyncProperty(statement, async (text) => {
      endings.add((await expectSame(`${text}; note('passed');`)).at(-1));
    });
    await fc.assert(property, seeded(1000));
    expect([...endings]).to.include.members(['passed', 'AssertionError', 'TypeError']);
  });
});
