// Times `strip` against unassert. Both take source text, and return source text and a map.
// Run as a script, it times the command on a whole project.
const { execFileSync } = require('node:child_process');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const sourceOf = (functions) =>
  "const assert = require('assert');\n" +
  Array.from(
    { length: functions },
    (_, index) => `function step${index}(list, limit) {
  assert.ok(Array.isArray(list), 'list');
  assert.strictEqual(typeof limit, 'number');
  const total = list.filter((item) => item.size > ${index}).reduce((sum, item) => sum + item.size, 0);
  if (total > limit) return { total, over: true };
  return { total, over: false };
}
`,
  ).join('');

function ours() {
  const { strip } = require('assert-prime/strip');
  return (code) => strip(code, { filename: 'steps.js', modules: ['assert'] }).code.length;
}

function theirs() {
  const { parse } = require('acorn');
  const { generate } = require('escodegen');
  const { unassertAst } = require('unassert');
  return (code) => {
    const tree = unassertAst(parse(code, { ecmaVersion: 'latest', locations: true }));
    const { code: output, map } = generate(tree, {
      sourceMap: 'steps.js',
      sourceMapWithCode: true,
    });
    return output.length + map.toJSON().version;
  };
}

/** Times the command on files that all use one listed file, which may import their barrel. */
function timeProject(count, importsBarrel) {
  const folder = mkdtempSync(join(tmpdir(), 'assert-prime-bench-'));
  const write = (name, code) => writeFileSync(join(folder, name), code);
  const names = Array.from({ length: count }, (_, index) => `part${index}.js`);
  const part = sourceOf(5).replace(/.*/, "import { assert } from './assert.js';");
  names.forEach((name, index) =>
    write(name, part.replaceAll('function ', `export function p${index}`)),
  );
  write('index.js', names.map((name) => `export * from './${name}';\n`).join(''));
  write(
    'assert.js',
    `import base from 'assert-prime';
    ${importsBarrel ? "import { p0step0 as isSmall } from './index.js';" : 'const isSmall = Boolean;'}
    export const assert = base.extend({ small: (value) => isSmall(value) });`,
  );
  const args = [join(__dirname, '../dist/command.js'), 'strip', '--modules', './assert.js', '.'];
  try {
    const start = process.hrtime.bigint();
    const output = String(
      execFileSync(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 }),
    );
    const nanoseconds = Number(process.hrtime.bigint() - start);
    if (!output.includes(`Changed ${count + 1} of`))
      throw new Error('Some files were not stripped.');
    return nanoseconds;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The commands that bench/run.js compares. */
const projectCommands = (count) => [
  { name: 'no import of the barrel', args: [__filename, String(count)] },
  { name: 'imports the barrel', args: [__filename, String(count), 'barrel'] },
];

if (require.main === module) {
  const [count, barrel] = process.argv.slice(2);
  console.log(JSON.stringify({ nanoseconds: timeProject(Number(count), Boolean(barrel)) }));
}

module.exports = { sourceOf, ours, theirs, projectCommands };
