// Times `deepStrictEqual` on two equal values: ours (for browsers), Node's, and that of the npm
// package `assert`.
const { strings } = require('./inputs');

const records = (size) => strings(size).map((name, id) => ({ id, name }));

const VALUES = {
  'an array': (size) => strings(size),
  'an object': (size) => Object.fromEntries(strings(size).map((key, index) => [key, index])),
  'an array of records': (size) => records(size),
  'a set': (size) => new Set(strings(size)),
};

const LIBRARIES = {
  'node:assert': () => require('node:assert'),
  ours: () => require('../test/support/portable'),
  'npm assert': () => require('npm-assert'),
};

function createContender(load, make, size) {
  const setUp = () => {
    const { deepStrictEqual } = load();
    return ([actual, expected]) => (deepStrictEqual(actual, expected), true);
  };
  return { setUp, inputs: () => [[make(size), make(size)]] };
}

const shuffled = (size) => ({
  ...createContender(LIBRARIES.ours),
  inputs: () => [[new Set(records(size)), new Set(records(size).reverse())]],
});

module.exports = Object.fromEntries(
  Object.entries(VALUES).map(([title, make]) => {
    const rows = Object.entries(LIBRARIES).map(([name, load]) => [
      name,
      createContender(load, make, 1e4),
    ]);
    const tenfold = ['ours, 100,000', createContender(LIBRARIES.ours, make, 1e5)];
    return [
      `Deep equality of ${title} of 10,000`,
      { contenders: Object.fromEntries([...rows, tenfold]) },
    ];
  }),
);

module.exports['Deep equality of sets of objects in different orders'] = {
  contenders: { 300: shuffled(300), '3,000': shuffled(3000), '30,000': shuffled(30000) },
};
