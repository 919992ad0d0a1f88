// Every built-in check against one written by hand, all in this one process.
// node bench/catalogue.js <milliseconds for each> [all]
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

/** An assertion that passes, and the predicate refusing a plain object if it does. */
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
  return [...cases, { title: `${title}, refusing`, ...rejection }];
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
  // This runtime may have no value of a type.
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

/** A loop of its own, as each call has a place of its own in a program. It gives the time of one call. */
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
  // No shared code stays specialised for one type, or for one kind of value.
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
    `  ${rows.length} cases. Over the time by hand: ${median} ns at the median, ${most} ns at most.`,
  );
  console.log(`  Above twice the time by hand and 25 ns: ${slow.length}`);
  for (const { title, ours, handWritten, isSlow } of showsAll ? rows : slow) {
    const times = [ours, handWritten].map((time) => `${time.toFixed(1)} ns`.padStart(12)).join('');
    console.log(`  ${isSlow ? '!' : ' '} ${title.padEnd(32)}${times}`);
  }
}

main();
