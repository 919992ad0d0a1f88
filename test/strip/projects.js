// Generates small projects of several files. Each file is described once, and written as an ES
// module, as TypeScript or as CommonJS.
const fc = require('fast-check');

/** The ways in which loading the listed file can make `email` stricter and add `coupon`. */
const TYPES =
  "{ email: { check: (v) => v === 'a@shop.com' }, coupon: { check: (v) => v === 'C1' } }";
const REGISTER = (on) => `${on}.register(null, ${TYPES}, { replace: true });`;
const REGISTRATIONS = {
  none: {},
  register: { code: REGISTER('base') },
  define: { code: 'base.define({ email: /^a@shop/, coupon: /^C1$/ }, { replace: true });' },
  destructured: { code: `const { register } = base; register(null, ${TYPES}, { replace: true });` },
  function: { code: `function setUp() { ${REGISTER('base')} } setUp();` },
  reassigned: { code: `let lib; lib = base; ${REGISTER('lib')}` },
  bareImport: { imports: [['', './registers']] },
  namedImport: { imports: [['{ LIMIT }', './registers']], code: 'String(LIMIT);' },
  plugin: { imports: [['{ install }', './plugin']], code: 'install(base);' },
};

const EXTEND = ".extend({ money: { cents: 'uint' } })";
/** The ways in which the listed file can get the `assert` that it exports. */
const ORIGINS = {
  extend: { code: `const assert = base${EXTEND};` },
  chained: { imports: [['{ first }', './first']], code: 'const assert = first.extend({});' },
  shared: { code: "base.define('money', { cents: 'uint' }); const assert = base;" },
  registered: {
    code: 'const assert = base.register(null, { money: { check: (v) => v?.cents > 0 } });',
  },
  assigned: { code: `const assert = Object.assign(base${EXTEND}, { extra: 1 });` },
};

const HELPERS = `
  function requireMoney(v) { if (!assert.is.money(v)) throw new Error('no money'); }
  function checkMoney(v) { assert.money(v); }
  function parseMoney(v) { assert.always.money(v); return true; }
  assert.demand = (v) => requireMoney(v);`;
const LISTED_EXPORTS = ['assert', 'requireMoney', 'checkMoney', 'parseMoney'];

/**
 * Each step has the names that it imports, and its code, in which `v` is the value. A compiler may
 * hide an assertion, which then still checks, so those that hold an `always` are written to pass.
 */
const STEPS = [
  ['assert', 'assert.money(v)'],
  ['assert', 'assert.optionalArrayOfMoney([v])'],
  ['assert', 'assert(assert.is.money(v))'],
  ['assert', '[v].forEach((each) => assert.string(each))'],
  ['assert', '[v].forEach(assert.number)'],
  ['assert', 'return new Set([assert.ifError]).delete(assert.ifError)'],
  ['assert', 'assert.always.money(v)'],
  ['assert', 'return assert.is.money(v)'],
  ['assert', 'return assert.must(v)'],
  ['assert', 'assert.demand(v)'],
  ['assert', 'assert.array([v].map((each) => assert.always.money(each)))'],
  ['assert', 'assert.throws(() => assert.always.fail())'],
  ['assert', 'assert.shape(v, { cents: (c) => assert.always.string(c) })'],
  ['assert parseMoney', 'assert.ok(parseMoney(v))'],
  ['requireMoney', 'requireMoney(v)'],
  ['checkMoney', 'checkMoney(v)'],
  ['parseMoney', 'parseMoney(v)'],
  ['base', 'base.email(v)'],
  ['base', 'base.always.email(v)'],
  ['base', 'return base.is.coupon?.(v)'],
  ['base', "return base.validate(v, 'email').length"],
  ['base', 'base.array([v].map(base.always.must))'],
  ['base', 'const parse = (x) => [base.always.email(x)]; base.array(parse(v))'],
];

const projects = fc.record({
  format: fc.constantFrom('mjs', 'mts', 'cjs'),
  registration: fc.constantFrom(...Object.keys(REGISTRATIONS)),
  origin: fc.constantFrom(...Object.keys(ORIGINS)),
  hasBarrel: fc.boolean(),
  // One file only asserts through the listed file, as that is when its import may go.
  files: fc
    .array(fc.array(fc.constantFrom(...STEPS), { minLength: 1, maxLength: 3 }), { maxLength: 3 })
    .map((files) => [[STEPS[0]], ...files]),
});

function writeModule(format, { imports = [], code = '', exports = [], star }) {
  const quote = (from) => `'${from.startsWith('.') ? `${from}.${format}` : from}'`;
  const isCommonJs = format === 'cjs';
  const lines = imports.map(([names, from]) => {
    if (isCommonJs) return `${names && `const ${names} = `}require(${quote(from)});`;
    return `import ${names && `${names} from `}${quote(from)};`;
  });
  lines.push(code);
  const list = `{ ${exports.join(', ')} }`;
  if (isCommonJs) lines.push(`module.exports = ${star ? `require(${quote(star)})` : list};`);
  else lines.push(star ? `export * from ${quote(star)};` : `export ${list};`);
  return lines.join('\n');
}

const BASE = ['base', 'assert-prime/strict'];

function describeStepsFile(steps, listed) {
  const names = new Set(steps.flatMap(([needed]) => needed.split(' ')));
  const imports = names.delete('base') ? [BASE] : [];
  if (names.size > 0) imports.push([`{ ${[...names].join(', ')} }`, listed]);
  const code = `const steps = [${steps.map(([, step]) => `(v) => { ${step}; }`).join(',\n')}];`;
  return { imports, code, exports: ['steps'] };
}

const MAIN = `
  const values = [null, 'a@shop.com', 'b@other.com', 'C1', { cents: 1 }, { cents: -1 }];
  function verdict(step, value) {
    try { return JSON.stringify(step(value)) ?? 'passes'; } catch (error) { return error.message; }
  }
  report(all.flat().map((step) => values.map((value) => verdict(step, value))));`;

/** Returns the project's files by name, its entry file and the `modules` option that goes with it. */
function writeProject({ format, registration, origin, hasBarrel, files }) {
  const parts = [REGISTRATIONS[registration], ORIGINS[origin]];
  const listed = hasBarrel ? './barrel' : './assert';
  const names = files.map((_steps, index) => `part${index}`);
  const modules = {
    assert: {
      imports: [BASE, ...parts.flatMap(({ imports = [] }) => imports)],
      code: parts.map(({ code = '' }) => code).join('\n') + HELPERS,
      exports: LISTED_EXPORTS,
    },
    barrel: { star: './assert' },
    first: { imports: [BASE], code: `const first = base${EXTEND};`, exports: ['first'] },
    registers: {
      imports: [BASE],
      code: `${REGISTER('base')} const LIMIT = 1;`,
      exports: ['LIMIT'],
    },
    plugin: { code: `const install = (lib) => { ${REGISTER('lib')} };`, exports: ['install'] },
    ...Object.fromEntries(names.map((name, at) => [name, describeStepsFile(files[at], listed)])),
    main: {
      imports: names.map((name) => [
        format === 'cjs' ? `{ steps: ${name} }` : `{ steps as ${name} }`,
        `./${name}`,
      ]),
      code: `const all = [${names.join(', ')}];${MAIN}`,
    },
  };
  return {
    files: Object.fromEntries(
      Object.entries(modules).map(([name, each]) => [
        `${name}.${format}`,
        writeModule(format, each),
      ]),
    ),
    entry: `main.${format}`,
    modules: [...new Set(['./first', './assert', listed])].map((name) => `${name}.${format}`),
  };
}

module.exports = { projects, writeProject };
