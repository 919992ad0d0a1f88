// Generated assertions, whose every effect goes into a log.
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

/** Logs all that a program can tell of an error. Only the message of a bare `assert(…)` may change. */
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

module.exports = { CAUGHT, PRELUDE, fileOf, statement };
