// npm run bench -- [--quick] [--node <binary>] [--only <part of a suite's name>]
const { execFileSync } = require('node:child_process');
const { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { cpus, tmpdir } = require('node:os');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const suites = require('./suites');

const { quick, node, only } = parseArgs({
  options: {
    quick: { type: 'boolean', default: false },
    node: { type: 'string', default: process.execPath },
    only: { type: 'string', default: '' },
  },
}).values;

const ROUNDS = quick ? 1 : 9;
const LOAD_ROUNDS = quick ? 1 : 21;
const MILLISECONDS = quick ? 5 : 100;

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function duration(nanoseconds) {
  const [unit, size] = [
    ['ms', 1e6],
    ['µs', 1e3],
  ].find(([, least]) => nanoseconds >= least) ?? ['ns', 1];
  return `${(nanoseconds / size).toFixed(1)} ${unit}`;
}

/** Each contender gets a process of its own, and they take turns so that drift hits all alike. */
function compare(title, commands, rounds) {
  if (!title.includes(only)) return;
  const results = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach(({ args, env }, index) => {
      const output = execFileSync(node, args, { env: { ...process.env, NODE_NDEBUG: '', ...env } });
      results[index].push(JSON.parse(output));
    });
  }
  console.log(`\n${title}`);
  const timings = results.map((runs) => runs.map((run) => run.nanoseconds));
  const times = timings.map(median);
  commands.forEach(({ name }, index) => {
    const bytes = median(results[index].map((run) => run.bytes ?? NaN));
    const ratio = `${(times[index] / times[0]).toFixed(2)}x`;
    const each = timings[index];
    const range = `${duration(Math.min(...each))} to ${duration(Math.max(...each))}`;
    const memory = Number.isNaN(bytes) ? '' : `${Math.round(bytes).toLocaleString('en')} B`;
    console.log(
      `  ${name.padEnd(26)}${duration(times[index]).padStart(10)}${ratio.padStart(9)}${range.padStart(24)}${memory.padStart(12)}`,
    );
  });
}

/** Loading is timed in a project that has the packages installed, as finding them is part of it. */
function compareLoading() {
  const project = mkdtempSync(join(tmpdir(), 'assert-prime-bench-'));
  const copy = (from, to) =>
    cpSync(join(__dirname, '..', from), join(project, to), { recursive: true });
  try {
    copy('bench/load.js', 'load.js');
    copy('node_modules/assert-plus', 'node_modules/assert-plus');
    copy('dist', 'node_modules/assert-prime/dist');
    for (const name of ['assert-prime', 'empty'])
      copy('package.json', `node_modules/${name}/package.json`);
    mkdirSync(join(project, 'node_modules/empty/dist'));
    writeFileSync(join(project, 'node_modules/empty/dist/index.js'), '');

    const loading = (...before) =>
      ['assert-plus', 'assert-prime', 'empty'].map((name) => ({
        name: name === 'empty' ? 'empty, with "exports"' : name,
        args: ['--expose-gc', join(project, 'load.js'), name, ...before],
      }));
    compare('Loading, in a fresh process', loading(), LOAD_ROUNDS);
    compare('Loading, after node:assert', loading('node:assert'), LOAD_ROUNDS);
  } finally {
    rmSync(project, { recursive: true });
  }
}

console.log(`Node ${String(execFileSync(node, ['--version'])).trim()}, ${cpus()[0].model}`);
for (const [title, { contenders }] of Object.entries(suites)) {
  const commands = Object.entries(contenders).map(([name, { env }]) => ({
    name,
    env,
    args: [join(__dirname, 'contender.js'), title, name, String(MILLISECONDS)],
  }));
  compare(title, commands, ROUNDS);
}
compareLoading();
