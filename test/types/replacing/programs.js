// Programs written for node:assert and for assert-plus, in each style of import.
// `MODULE` stands for the module's name, and `assert.` for the way that a style reaches a member.

const NODE_BODY = `
function narrows() {
  const [a, b, c, error] = [maybeText(), unknownValue(), unknownValue(), maybeError()];
  assert.ok(a, 'message');
  needsText(a);
  assert.strictEqual(b, 1);
  needsNumber(b);
  assert.deepStrictEqual(c, { id: 1 });
  needsNumber(c.id);
  assert.ifError(error);
  needsNothing(error);
}
function ends() {
  const text = maybeText();
  if (text === undefined) assert.fail('no text');
  needsText(text);
}
function compares() {
  assert.equal(1, '1');
  assert.notDeepEqual([], {}, new Error());
  assert.match('a', /a/);
  // @ts-expect-error
  assert.match(1, /a/);
  assert.throws(() => {}, { name: 'TypeError' });
  return assert.rejects(Promise.resolve(), TypeError).then(() => {});
}
function fails() {
  const error = unknownValue();
  if (error instanceof assert.AssertionError) needsText(error.operator);
}
class OwnError extends assert.AssertionError {}
needsText(new OwnError({ message: 'a' }).code);`;

const NODE_CALL = `
function calls() {
  const text = maybeText();
  assert(text);
  needsText(text);
}`;

const STRICT_BODY = `${NODE_BODY}
function narrowsWithEqual() {
  const value = unknownValue();
  assert.equal(value, 1);
  needsNumber(value);
}`;

const NODE_TYPES = `
const failure: assert.AssertionError = new assert.AssertionError({});
const predicate: assert.AssertPredicate = /a/;`;

const PLUS_BODY = `
function typed() {
  const options = someOptions();
  assert.object(options, 'options');
  assert.string(options.name, 'options.name');
  assert.optionalNumber(options.retries);
  assert.optionalArrayOfString(options.tags);
  assert.optionalFunc(options.onDone);
  needsText(options.name);
  if (options.retries) needsNumber(options.retries);
  if (options.tags) needsText(options.tags.join());
  if (options.onDone) options.onDone(new Error());
  options.retries = 1;
}
function untyped() {
  const [name, count, rows, options, callback] = [anyValue(), anyValue(), anyValue(), anyValue(), anyValue()];
  assert.string(name);
  needsText(name);
  assert.optionalNumber(count);
  if (count) count.toFixed();
  assert.arrayOfString(rows);
  rows.forEach((row) => needsText(row));
  assert.object(options);
  options.deep.member();
  assert.func(callback);
  callback(1, 2).result;
  assert.ok(options);
  assert.deepEqual(rows, ['a']);
  assert.throws(options, 'anything', 'message');
}`;

const PLUS_TYPES = `
function named(value: any) {
  assert.object<Options>(value);
  needsText(value.name);
}`;

/** The modules that this package replaces. */
const ORIGINALS = [
  {
    name: 'node:assert',
    ours: 'assert-prime',
    body: NODE_BODY,
    call: NODE_CALL,
    types: NODE_TYPES,
  },
  {
    name: 'node:assert/strict',
    ours: 'assert-prime/strict',
    body: STRICT_BODY,
    call: NODE_CALL,
    types: NODE_TYPES,
  },
  { name: 'assert-plus', ours: 'assert-prime', body: PLUS_BODY, call: '', types: PLUS_TYPES },
];

/** `call` is the part of a program that calls the module itself. */
const withModule = (statement) => (body, call) => statement + body + call;

const withNames = (createStatement) => (body) => {
  const names = [...new Set(body.match(/(?<=assert\.)\w+/g))].join(', ');
  return createStatement(names) + body.replaceAll('assert.', '');
};

const STYLES = {
  default: withModule("import assert from 'MODULE';"),
  'default-by-name': withModule("import { default as assert } from 'MODULE';"),
  namespace: (body) => `import * as assert from 'MODULE';${body}`,
  'namespace-called': (body, call) => call && `import * as assert from 'MODULE';${call}`,
  named: withNames((names) => `import { ${names} } from 'MODULE';`),
  'named-strict': withModule("import { strict as assert } from 'MODULE';"),
  'import-require': withModule("import assert = require('MODULE');"),
  require: withModule("const assert = require('MODULE');"),
  'require-named': withNames((names) => `const { ${names} } = require('MODULE');`),
  'require-strict': withModule("const assert = require('MODULE').strict;"),
  're-export': (body) =>
    `export { ${[...new Set(body.match(/(?<=assert\.)\w+(?=\()/g))]} } from 'MODULE';`,
};

function isUsedIn(extension, style) {
  if (style.startsWith('require')) return extension === 'js';
  return style !== 'import-require' || extension.endsWith('ts');
}

/** Each program with the original import and with ours, for files with this extension. */
function createPairs(extension) {
  const isTypeScript = extension.endsWith('ts');
  return ORIGINALS.flatMap(({ name, ours, body, call, types }) =>
    Object.entries(STYLES)
      .filter(([style]) => isUsedIn(extension, style))
      .map(([style, write]) => {
        const source = write(isTypeScript ? body + types : body, call);
        return {
          title: `${name.replace(/\W/g, '-')}.${style}.${extension}`,
          style,
          original: source.replace('MODULE', name),
          replaced: source.replace('MODULE', ours),
        };
      })
      .filter(({ original }) => original !== ''),
  );
}

module.exports = { STYLES, createPairs };
