// The same function, written with each library. It checks its options with six assertions.
const { readFileSync } = require('node:fs');
const { pathToFileURL } = require('node:url');
const { warmUp, warmUpChecks, SAMPLES } = require('./inputs');

const work = (options) => options.port + options.tags.length;

const guardedBy = (assert) => (options) => {
  assert.object(options, 'options');
  assert.number(options.port, 'options.port');
  assert.string(options.host, 'options.host');
  assert.optionalBool(options.secure, 'options.secure');
  assert.arrayOfString(options.tags, 'options.tags');
  assert.func(options.onReady, 'options.onReady');
  return work(options);
};

function handWritten(options) {
  if (typeof options !== 'object' || options === null) throw new TypeError('options');
  if (typeof options.port !== 'number' || Number.isNaN(options.port)) throw new TypeError('port');
  if (typeof options.host !== 'string') throw new TypeError('host');
  const { secure, tags } = options;
  if (secure !== undefined && secure !== null && typeof secure !== 'boolean') {
    throw new TypeError('secure');
  }
  if (!Array.isArray(tags)) throw new TypeError('tags');
  for (let index = 0; index < tags.length; index++) {
    if (typeof tags[index] !== 'string') throw new TypeError('tags');
  }
  if (typeof options.onReady !== 'function') throw new TypeError('onReady');
  return work(options);
}

function registered() {
  const assert = warmUp(require('assert-prime'));
  assert.register(null, {
    settings: { check: (value) => typeof value === 'object' && value !== null },
    amount: { check: (value) => typeof value === 'number' && !Number.isNaN(value) },
    word: { check: (value) => typeof value === 'string' },
    toggle: { check: (value) => typeof value === 'boolean' },
    callback: { check: (value) => typeof value === 'function' },
  });
  return (options) => {
    assert.settings(options, 'options');
    assert.amount(options.port, 'options.port');
    assert.word(options.host, 'options.host');
    assert.optionalToggle(options.secure, 'options.secure');
    assert.arrayOfWord(options.tags, 'options.tags');
    assert.callback(options.onReady, 'options.onReady');
    return work(options);
  };
}

function throughStrictMember() {
  const assert = require('assert-prime');
  warmUp(assert.strict);
  return (options) => {
    assert.strict.object(options, 'options');
    assert.strict.number(options.port, 'options.port');
    assert.strict.string(options.host, 'options.host');
    assert.strict.optionalBool(options.secure, 'options.secure');
    assert.strict.arrayOfString(options.tags, 'options.tags');
    assert.strict.func(options.onReady, 'options.onReady');
    return work(options);
  };
}

function afterRegistering(count) {
  const assert = require('assert-prime');
  for (let index = 0; index < count; index++) {
    assert.register(null, { [`custom${index}`]: { check: (value) => value === index } });
  }
  return guardedBy(warmUp(assert));
}

const inModule = (file) => async () => {
  warmUp(require('assert-prime'));
  return (await import(file)).connect;
};

const toSpecifier = (file) => JSON.stringify(pathToFileURL(require.resolve(file)));

/** Imports `connect` from a module in this folder, after changing the module's import line. */
async function importRewritten(file, before, after) {
  const source = readFileSync(require.resolve(file), 'utf8').replace(before, after);
  return (await import(`data:text/javascript,${encodeURIComponent(source)}`)).connect;
}

/** A baseline for named imports: the same module, importing its six functions from another file. */
const importedFrom = (file) => () =>
  importRewritten('./named-imports.mjs', "'assert-prime'", toSpecifier(file));

function copiedToConstant() {
  warmUp(require('assert-prime'));
  const copied = `library from ${toSpecifier('../dist/index.mjs')}; const assert = library`;
  return importRewritten('./default-import.mjs', "assert from 'assert-prime'", copied);
}

async function sindresorhus() {
  const { assert, default: is } = await import('@sindresorhus/is');
  const { object, number, string, date, array, boolean } = assert;
  warmUpChecks({ object, number, string, date, array, bool: boolean });
  return (options) => {
    assert.object(options);
    assert.number(options.port);
    assert.string(options.host);
    if (!is.nullOrUndefined(options.secure)) assert.boolean(options.secure);
    assert.array(options.tags, assert.string);
    assert.function(options.onReady);
    return work(options);
  };
}

function checkMoreTypes() {
  const { verify } = require('check-more-types');
  const { object, number, string, date, array, bool } = verify;
  warmUpChecks({ object, number, string, date, array, bool });
  return (options) => {
    verify.object(options, 'options');
    verify.number(options.port, 'port');
    verify.string(options.host, 'host');
    if (options.secure !== undefined) verify.bool(options.secure, 'secure');
    verify.arrayOfStrings(options.tags);
    verify.fn(options.onReady, 'onReady');
    return work(options);
  };
}

async function owGuard() {
  const { default: ow } = await import('ow');
  for (const type of ['string', 'number', 'date', 'array']) ow(SAMPLES[type], type, ow[type]);
  const { object, number, string, function: func } = ow;
  const [secure, tags] = [ow.optional.boolean, ow.array.ofType(ow.string)];
  return (options) => {
    ow(options, 'options', object);
    ow(options.port, 'port', number);
    ow(options.host, 'host', string);
    ow(options.secure, 'secure', secure);
    ow(options.tags, 'tags', tags);
    ow(options.onReady, 'onReady', func);
    return work(options);
  };
}

const createGuard = (name) => () => guardedBy(warmUp(require(name)));

module.exports = {
  bare: () => work,
  handWritten: () => handWritten,
  createGuard,
  registered,
  throughStrictMember,
  afterRegistering,
  inModule,
  importedFrom,
  copiedToConstant,
  sindresorhus,
  checkMoreTypes,
  owGuard,
};
