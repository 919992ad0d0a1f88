// Times one contender (one row of a benchmark suite) in this process, and prints the nanoseconds
// and the allocated bytes of one call.
const { getHeapStatistics } = require('node:v8');
const suites = require('./suites');

/**
 * Creates one pass over the inputs. To V8, `work` is a constant here, as a function is to its
 * callers in a real program.
 */
const createPass = (work, inputs) => () => {
  let total = 0;
  for (let index = 0; index < inputs.length; index++) total += work(inputs[index]);
  return total;
};

/**
 * Returns the smallest of several measurements, because a garbage collection spoils a measurement.
 */
function measureAllocation(pass) {
  const used = () => getHeapStatistics().used_heap_size;
  const grownBy = (action) => {
    const tries = Array.from({ length: 5 }, () => -used() + (action(), used()));
    return Math.min(...tries.filter((bytes) => bytes >= 0));
  };
  return Math.max(0, grownBy(pass) - grownBy(() => {}));
}

/**
 * Grows V8's young generation to its full size and writes to all of it, as a long-running program
 * would have. The first write to a page of memory can cost more than the work being timed.
 */
function fillYoungHeap() {
  const survivors = [];
  for (let count = 0; count < 25_000; count++) survivors[count % 1000] = new Array(1000).fill(0);
  return survivors;
}

async function main(suiteName, name, milliseconds) {
  const { measure, do_not_optimize: use } = await import('mitata');
  const suite = suites[suiteName];
  const { setUp, inputs: makeInputs = suite.inputs } = suite.contenders[name];
  const inputs = makeInputs();
  const work = await setUp();
  if (!inputs.every((input) => work(input))) throw new Error(`${name} did not do its work`);

  const pass = createPass(work, inputs);
  const run = () =>
    measure(() => use(pass()), { min_cpu_time: milliseconds * 1e6, min_samples: 2 });
  await run();
  use(fillYoungHeap());
  const { p50 } = await run();
  const bytes = inputs.length > 100 ? measureAllocation(pass) / inputs.length : undefined;
  console.log(JSON.stringify({ nanoseconds: p50 / inputs.length, bytes }));
}

main(process.argv[2], process.argv[3], Number(process.argv[4]));
