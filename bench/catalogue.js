// Times every built-in check against a hand-written one, all in one process.
//
// Usage: node bench/catalogue.js <milliseconds for each case> [all]
const net = require('node:net');
const assert = require('assert-prime');
const { typeNames } = require('../test/support/fixtures');
const { samples } = require('../test/support/samples');
const { getHandWrittenCheck, parameterised } = require('./hand-written');

const [milliseconds, showsAll] = [Number(process.argv[2]), process.argv[3] === 'all'];
const ROUNDS = 7;
const PLAIN = { id: 1 };

function findSample(type) {
  const passing = samples.filter(({ types }) => types.has(type));
  return passing.find(({ title }) => title.startsWith(`${type} `)) ?? passing[0];
}

/**
 * Creates a case in which the assertion passes, and one in which the predicate rejects a plain
 * object. The second is left out for a check that accepts a plain object.
 */
function createCases(title, name, value, parameters, handWritten) {
  const args = ['v', 'a', 'b'].slice(0, parameters.length + 1).join();
  const cases = [
    { title, value, parameters, handWritten, ours: `(assert.${name}(${args}), true)` },
  ];
  if (assert.is[name](PLAIN, ...parameters)) return cases;
  const rejection = {
    value: PLAIN,
    parameters,
    handWritten: `!(${handWritten})`,
    ours: `!assert.is.${name}(${args})`,
  };
  return [...cases, { title: `${title}, rejecting`, ...rejection }];
}

const KINDS = {
  object: PLAIN,
  instance: new (class Point {})(),
  array: [1],
  map: new Map(),
  date: new Date(),
  error: new TypeError(),
  'typed array': new Float64Array(1),
  url: new URL('a:b'),
};

const cases = [
  // Some types have no value in some runtimes, such as `float16Array`.
  ...typeNames
    .filter(findSample)
    .flatMap((type) =>
      createCases(type, type, findSample(type).value, [], getHandWrittenCheck(type)),
    ),
  ...createCases(
    'nonEmpty of a map',
    'nonEmpty',
    new Map([[1, 2]]),
    [],
    getHandWrittenCheck('nonEmpty'),
  ),
  ...parameterised.flatMap(([title, ...rest]) => createCases(title, title.split(' ')[0], ...rest)),
  ...Object.entries(KINDS).map(([kind, value]) => ({
    title: `kindOf ${kind}`,
    value,
    parameters: [],
    handWritten: 'theirKind(v)',
    ours: 'assert.kindOf(v)',
  })),
];

/**
 * Creates a function that returns the nanoseconds of one call. Each case gets its own loop, because
 * in a real program each call has its own call site, which V8 optimises separately.
 */
function createTimer(expression, { title, value, parameters: [a, b] }, theirKind) {
  const loop = new Function(
    'library',
    'net',
    'theirKind',
    `const assert = library; // ${title}
    return (values, a, b, count) => {
      let passed = 0;
      for (let index = 0; index < count; index++) { const v = values[index & 1]; if (${expression}) passed++; }
      return passed;
    };`,
  )(assert, net, theirKind);
  let count = 1000;
  return () => {
    const start = performance.now();
    if (loop([value, value], a, b, count) !== count)
      throw new Error(`${title}: ${expression} is false`);
    const each = (performance.now() - start) / count;
    count = Math.min(Math.ceil(milliseconds / ROUNDS / each), count * 20);
    return each * 1e6;
  };
}

async function main() {
  const { default: theirKind } = await import('@sindresorhus/is');
  // Runs everything first, so that V8 does not specialise shared code for one type or one value.
  for (let round = 0; round < 5; round++) {
    for (const type of typeNames) for (const { value } of samples) assert.is[type](value);
    for (const { value } of samples) assert.kindOf(value);
  }
  const timers = cases.map((each) =>
    [each.ours, each.handWritten].map((text) => createTimer(text, each, theirKind)),
  );
  const rounds = Array.from({ length: ROUNDS }, () =>
    timers.map((pair) => pair.map((time) => time())),
  );
  const rows = cases.map(({ title }, index) => {
    const [ours, handWritten] = [0, 1].map((side) =>
      Math.min(...rounds.map((round) => round[index][side])),
    );
    return { title, ours, handWritten, isSlow: ours > 2 * handWritten + 25 };
  });

  const excess = rows.map(({ ours, handWritten }) => ours - handWritten).sort((x, y) => x - y);
  const [median, most] = [excess[excess.length >> 1], excess.at(-1)].map((time) => time.toFixed(1));
  const slow = rows.filter(({ isSlow }) => isSlow);
  console.log(
    `  ${rows.length} cases. Slower than the hand-written check by ${median} ns at the median, ${most} ns at most.`,
  );
  console.log(`  Slower than twice the hand-written check plus 25 ns: ${slow.length}`);
  for (const { title, ours, handWritten, isSlow } of showsAll ? rows : slow) {
    const times = [ours, handWritten].map((time) => `${time.toFixed(1)} ns`.padStart(12)).join('');
    console.log(`  ${isSlow ? '!' : ' '} ${title.padEnd(32)}${times}`);
  }
}

main();
