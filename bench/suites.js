// Lists the benchmark suites. A suite compares several contenders, and the ratios are relative to
// its first one. A contender's `setUp` returns the function to time, and its `env` sets environment
// variables for its process.
const deep = require('./deep');
const explaining = require('./explaining');
const extending = require('./extending');
const guards = require('./guards');
const invariants = require('./invariants');
const longGuard = require('./long-guard');
const references = require('./references');
const schemas = require('./schemas');
const stripping = require('./stripping');
const { warmUp, options, strings, users } = require('./inputs');

const DISABLED = { NODE_NDEBUG: '1' };

const listCheck = (name) => () => {
  const assert = warmUp(require(name));
  return (list) => (assert.arrayOfString(list, 'list'), list.length);
};

function handWrittenLoop(list) {
  if (!Array.isArray(list)) throw new TypeError('list');
  for (let index = 0; index < list.length; index++) {
    if (typeof list[index] !== 'string') throw new TypeError('list');
  }
  return list.length;
}

const failing = (name) => () => {
  const assert = warmUp(require(name));
  return (value) => {
    try {
      assert.string(value, 'value');
    } catch (error) {
      return error.message.length;
    }
  };
};

const compiledTableCheck = () => require('assert-prime').spec({ rows: 'string[][]' }).is;
const interpretedTableCheck = () => {
  const { validate } = require('assert-prime/core');
  return (table) => validate(table, { rows: 'string[][]' }).length + 1;
};

/** Creates one contender for each size of input, to show how the time grows. */
const createGrowthContenders = (sizes, setUp, input) =>
  Object.fromEntries(
    sizes.map((size) => [size.toLocaleString('en'), { setUp, inputs: () => [input(size)] }]),
  );
const createTable = (size) => ({ rows: strings(size).map((text) => [text]) });

module.exports = {
  'Six assertions': {
    inputs: () => options,
    contenders: {
      'hand-written': { setUp: guards.handWritten },
      'assert-prime': { setUp: guards.createGuard('assert-prime') },
      'assert-prime/strict': { setUp: guards.createGuard('assert-prime/strict') },
      'assert.strict.x': { setUp: guards.throughStrictMember },
      'default import': { setUp: guards.inModule('./default-import.mjs') },
      'named imports': { setUp: guards.inModule('./named-imports.mjs') },
      'import, then a constant': { setUp: guards.copiedToConstant },
      'hand-written, imported': { setUp: guards.importedFrom('./hand-written-imports.mjs') },
      'ASSERT_PRIME=warn': {
        setUp: guards.createGuard('assert-prime'),
        env: { ASSERT_PRIME: 'warn' },
      },
      'registered types': { setUp: guards.registered },
      'after 50 types': { setUp: () => guards.afterRegistering(50) },
      'after 500 types': { setUp: () => guards.afterRegistering(500) },
      'assert-prime/core': { setUp: guards.createGuard('assert-prime/core') },
      '@sindresorhus/is': { setUp: guards.sindresorhus },
      'assert-plus': { setUp: guards.createGuard('assert-plus') },
      'check-more-types': { setUp: guards.checkMoreTypes },
      ow: { setUp: guards.owGuard },
    },
  },
  'Six assertions, disabled': {
    inputs: () => options,
    contenders: {
      'assert-plus': { setUp: guards.createGuard('assert-plus'), env: DISABLED },
      'assert-prime': { setUp: guards.createGuard('assert-prime'), env: DISABLED },
      'bare function': { setUp: guards.bare },
    },
  },
  'Twelve assertions': {
    inputs: longGuard.inputs,
    contenders: {
      'hand-written': { setUp: () => longGuard.handWritten },
      'assert-prime': { setUp: longGuard.createGuard('assert-prime') },
      'assert-plus': { setUp: longGuard.createGuard('assert-plus') },
    },
  },
  'arrayOfString, 10,000 elements': {
    inputs: () => [strings(10000), strings(10000).reverse()],
    contenders: {
      'hand-written': { setUp: () => handWrittenLoop },
      'assert-prime': { setUp: listCheck('assert-prime') },
      'assert-prime/core': { setUp: listCheck('assert-prime/core') },
      'assert-plus': { setUp: listCheck('assert-plus') },
    },
  },
  'A nested object of 7 fields': {
    inputs: () => users,
    contenders: {
      ArkType: { setUp: schemas.arktype },
      'spec().is': { setUp: schemas.compiled('assert-prime') },
      TypeBox: { setUp: schemas.typebox },
      Ajv: { setUp: schemas.ajv },
      Zod: { setUp: schemas.zod },
      Valibot: { setUp: schemas.valibot },
      'shape, inline': { setUp: schemas.inline },
      'spec().is in core': { setUp: schemas.compiled('assert-prime/core') },
    },
  },
  'A union of 8 tagged shapes': {
    inputs: schemas.union.inputs,
    contenders: {
      ArkType: { setUp: schemas.union.arktype },
      'spec().is': { setUp: schemas.union.ours },
    },
  },
  ...invariants,
  ...extending,
  ...explaining,
  ...deep,
  'A failing assertion': {
    inputs: () => [1, 2.5, null, true],
    contenders: {
      'assert-plus': { setUp: failing('assert-plus') },
      'assert-prime': { setUp: failing('assert-prime') },
      'assert-prime/strict': { setUp: failing('assert-prime/strict') },
    },
  },
  'Growth of arrayOfString': {
    contenders: createGrowthContenders([1e5, 1e6], listCheck('assert-prime'), strings),
  },
  'Growth of a compiled spec': {
    contenders: createGrowthContenders([1e5, 1e6], compiledTableCheck, createTable),
  },
  'Growth of an interpreted spec': {
    contenders: createGrowthContenders([1e5, 1e6], interpretedTableCheck, createTable),
  },
  'Growth of cyclic data, in an array form': {
    contenders: createGrowthContenders([3e3, 3e4], references.arrayForm, references.createChildren),
  },
  'Growth of cyclic data, through spec.lazy': {
    contenders: createGrowthContenders([3e3, 3e4], references.lazy, references.createChildren),
  },
  'Stripping 1,000 functions': {
    inputs: () => [stripping.sourceOf(1000)],
    contenders: { unassert: { setUp: stripping.theirs }, strip: { setUp: stripping.ours } },
  },
  'Growth of strip, in functions': {
    contenders: createGrowthContenders([1e3, 1e4], stripping.ours, stripping.sourceOf),
  },
};
