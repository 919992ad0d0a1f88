// Programs for the tests of `explain`. Each logs its side effects, so that two runs can be
// compared.
const fc = require('fast-check');

const PRELUDE = `const log = [];
const note = (value) => (log.push(String(value)), value);
const o = { get a() { return note(1); }, get none() { return note(null); }, get o() { return note(0), o; },
  m(...args) { return note(this === o), args[0]; }, toString: () => 'o' };
let n = 0, explained = 0;`;

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const forms = [
    '$ && $',
    '$ || $',
    '$ ?? $',
    '$ ? $ : $',
    '$ + $',
    '$ < $',
    '$ === $',
    '!$',
    '-$',
    'typeof $',
    'void $',
    '$, $',
    'o.m($, $)',
    'o.o.m?.(...[$])',
    'o.none?.[$].x',
    'o.none?.m($).y.z',
    '$?.a',
    '$?.o.o.a',
    '$?.o?.m($)',
    '$.a',
    'o[$]',
    'note($)',
    'await $',
    'yield $',
    'n = $',
    'n += $',
    '[$, $]',
    '{ k: $ }',
    '`${$}`',
    'new Array($)',
    '() => n',
    '$ == $',
    '$.missing()',
    'o.o.missing($)',
    'log.includes($)',
    '[...$]',
    'note(...$)',
    'new o.a($)',
  ];
  const composite = fc
    .tuple(fc.constantFrom(...forms), inner, inner, inner)
    .map(([form, ...parts]) => `(${form.replace(/\$(?!\{)/g, () => parts.pop())})`);
  const leaf = fc
    .constantFrom('n', 'n++', '0', "'a'", 'o', 'this', 'o.a', 'o.none', 'typeof missing', 'null')
    .map((text) => (/\W|\d/.test(text) ? `(${text})` : text));
  return { expression: fc.oneof({ maxDepth: 4 }, leaf, { weight: 3, arbitrary: composite }) };
});

const CALLS = [
  'assert($)',
  'note(assert.ok($, note("m")))',
  'assert.equal($, $)',
  'assert.notEqual($, $, "m")',
  'note(assert.deepEqual([$], [$]))',
  'assert.match(String($), /a/)',
];

const statement = fc
  .tuple(fc.constantFrom(...CALLS), expression, expression)
  .map(([call, ...parts]) => call.replace(/\$/g, () => parts.pop()));

/** Assertions in many positions. Each program ends with an error. */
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
  'class A{q=[[2],[1]];get#p(){return this.q.shift()}m(){assert(this.#p.includes(1))}};new A().m()',
  '(function (report) { if (!report) { var report = assert.string; } report(n); })((...all) => note(all)); assert(n)',
  'const text = "a"; try { assert.sameKind(text) } catch ({ name }) { note(name) } assert(n)',
  'with ({}) { note(1) } assert(new Date(...[n]).getTime(), new RangeError())',
];

/**
 * Logs all that a program can tell of an error. Only the message of a bare `assert(…)` may change.
 */
const CAUGHT = `catch (error) {
  const { name, message, code, generatedMessage, operator, actual, expected } = error;
  explained += Number(/\\n {4}\\S.*  \\S/.test(error.stack));
  const isFree = generatedMessage && operator === '==' && !actual;
  log.push([isFree || message, code, generatedMessage, operator, typeof actual, typeof expected, Object.keys(error)].join(), name);
}`;

/** A whole file that runs each statement, a line for each, and prints the log. */
const fileOf = (header, statements) => `${header}
${PRELUDE}
const cases = [
${statements.map((text) => `async function* () { try {\n${text};\nnote('passed');\n} ${CAUGHT} },`).join('\n')}
];
function neverCalled(value) {
  assert(value && value.a ? value.b : value?.c);
  return value;
}
(async () => {
  for (const each of cases) {
    const steps = each.call(o);
    for (let step = await steps.next(); !step.done; ) step = await steps.next(step.value);
  }
  console.log(JSON.stringify(log), typeof neverCalled);
  console.log('explained ' + explained);
})();
`;

module.exports = { CAUGHT, POSITIONS, PRELUDE, fileOf, statement };
