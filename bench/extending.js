// Compares the types of a module that `extend` returns with the same types on the shared module.
// Each process uses three sets of types, because code that all modules share could be fast for
// one module and slow for several.
const { options, users, warmUp } = require('./inputs');

const TYPE_GUARDS = {
  settings: (value) => typeof value === 'object' && value !== null,
  amount: (value) => typeof value === 'number' && !Number.isNaN(value),
  word: (value) => typeof value === 'string',
  toggle: (value) => typeof value === 'boolean',
  callback: (value) => typeof value === 'function',
};

const SPECS = {
  address: { street: 'string', zip: 'string' },
  user: { id: 'number', name: 'string', active: 'bool', tags: 'string[]', address: 'address' },
};

/** The types of two other parts of the program, each with a value that passes. */
const OTHER_TYPES = [
  {
    guards: { sku: (value) => typeof value === 'string' && value.startsWith('S') },
    specs: { line: { sku: 'sku', count: 'uint' } },
    samples: { sku: 'S1', line: { sku: 'S1', count: 2 } },
  },
  {
    guards: { ratio: (value) => value >= 0 && value <= 1 },
    specs: { colour: { opacity: 'ratio', channels: 'number[]' } },
    samples: { ratio: 0.5, colour: { opacity: 1, channels: [1, 2, 3] } },
  },
];

function addToSharedModule({ guards, specs }) {
  const assert = require('assert-prime');
  for (const [name, check] of Object.entries(guards)) assert.register(null, { [name]: { check } });
  assert.define(specs);
  return assert;
}

const extend = ({ guards, specs }) => require('assert-prime').extend({ ...guards, ...specs });

/** Adds and uses all three sets of types, and returns the module that has the timed ones. */
function loadModule(addTypes) {
  for (const types of OTHER_TYPES) warmUp(warmUp(addTypes(types)), types.samples);
  return warmUp(addTypes({ guards: TYPE_GUARDS, specs: SPECS }));
}

const checkOptions = (assert) => (options) => {
  assert.settings(options, 'options');
  assert.amount(options.port, 'options.port');
  assert.word(options.host, 'options.host');
  assert.optionalToggle(options.secure, 'options.secure');
  assert.arrayOfWord(options.tags, 'options.tags');
  assert.callback(options.onReady, 'options.onReady');
  return options.port;
};

const checkUser = (assert) => (user) => (assert.user(user, 'user'), true);

const createSuite = (inputs, createWork) => ({
  inputs: () => inputs,
  contenders: {
    'the shared module': { setUp: () => createWork(loadModule(addToSharedModule)) },
    'one of three extended': { setUp: () => createWork(loadModule(extend)) },
  },
});

module.exports = {
  'extend: six assertions of type guards': createSuite(options, checkOptions),
  'extend: one assertion of a spec': createSuite(users, checkUser),
};
