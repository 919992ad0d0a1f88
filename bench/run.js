// Runs the benchmarks and prints their results.
//
// Usage: npm run bench -- [--quick] [--node <binary>] [--only <part of a suite's name>]
const { execFileSync } = require('node:child_process');
const { rmSync } = require('node:fs');
const { cpus } = require('node:os');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const compiler = require('./compiler');
const { createProject, createLoadingSuites } = require('./loading');
const { projectCommands } = require('./stripping');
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
const HEAP_ROUNDS = quick ? 1 : 3;
const MILLISECONDS = quick ? 5 : 100;

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function formatDuration(nanoseconds) {
  const [unit, size] = [
    ['ms', 1e6],
    ['µs', 1e3],
  ].find(([, least]) => nanoseconds >= least) ?? ['ns', 1];
  return `${(nanoseconds / size).toFixed(1)} ${unit}`;
}

const runAndParse = (args, env) =>
  JSON.parse(
    execFileSync(node, args, {
      env: { ...process.env, NODE_NDEBUG: '', ASSERT_PRIME: '', ...env },
    }),
  );

/**
 * Each contender runs in its own process. They take turns, so that a change in the machine's speed
 * affects all of them equally.
 */
function compare(title, commands, rounds) {
  if (!title.includes(only)) return;
  const results = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach(({ args, env }, index) => results[index].push(runAndParse(args, env)));
  }
  console.log(`\n${title}`);
  const timings = results.map((runs) => runs.map((run) => run.nanoseconds));
  const times = timings.map(median);
  commands.forEach(({ name, heapArgs }, index) => {
    const heapRuns = heapArgs
      ? Array.from({ length: HEAP_ROUNDS }, () => runAndParse(heapArgs))
      : results[index];
    const bytes = median(heapRuns.map((run) => run.bytes ?? NaN));
    const ratio = `${(times[index] / times[0]).toFixed(2)}x`;
    const each = timings[index];
    const range = `${formatDuration(Math.min(...each))} to ${formatDuration(Math.max(...each))}`;
    const memory = Number.isNaN(bytes) ? '' : `${Math.round(bytes).toLocaleString('en')} B`;
    console.log(
      `  ${name.padEnd(26)}${formatDuration(times[index]).padStart(10)}${ratio.padStart(9)}${range.padStart(24)}${memory.padStart(16)}`,
    );
  });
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

compare(
  'Growth of extend, in types that refer to each other',
  ['500', '5000'].map((name) => ({ name, args: [join(__dirname, 'references.js'), name] })),
  ROUNDS,
);

const FILES = quick ? 20 : 600;
compare(`Stripping ${FILES} files that use a listed file`, projectCommands(FILES), ROUNDS);

if ('The whole catalogue'.includes(only)) {
  console.log('\nThe whole catalogue');
  const args = [join(__dirname, 'catalogue.js'), quick ? '1' : '40', only ? 'all' : 'slow'];
  execFileSync(node, args, { stdio: 'inherit' });
}

const project = createProject();
try {
  for (const [title, commands] of Object.entries(createLoadingSuites(project))) {
    compare(title, commands, LOAD_ROUNDS);
  }
} finally {
  rmSync(project, { recursive: true });
}

for (const [title, sources] of Object.entries(compiler.PROGRAMS)) {
  if (!title.includes(only)) continue;
  console.log(`\n${title}, in instantiations`);
  for (const [name, source] of Object.entries(sources)) {
    console.log(
      `  ${name.padEnd(26)}${compiler.countInstantiations(source).toLocaleString('en').padStart(10)}`,
    );
  }
}
