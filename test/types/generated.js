// Type tests that follow from a table, so that no type or method can be left without one.
const { readFileSync } = require('node:fs');
const { table } = require('../support/fixtures');
const { formNames } = require('../support/outcome');

const TYPED_ARRAYS = Object.values(table).filter(({ implies }) => implies === 'typedArray');

const PRELUDE = `import type { EventEmitter } from 'node:events';
import type { Duplex, Readable, Stream, Writable } from 'node:stream';
import assert from 'assert-prime';
type Fn<Result = any> = (...args: any[]) => Result;
type Brand = { readonly brand: true };
type AnyRecord = Record<PropertyKey, unknown>;
type AnyTypedArray = ${TYPED_ARRAYS.map(({ typescript }) => typescript).join(' | ')};
`;

function formsOf([type, { typescript }]) {
  const one = `(${typescript})`;
  const passing = [one, `${one} | null | undefined`, `${one}[]`, `${one}[] | null | undefined`];
  return formNames(type).map(
    (form, index) => `
(value: unknown) => { assert.${form}(value); typeOf(value).is<${passing[index]}>(); };
(value: unknown) => { if (assert.is.${form}(value)) { const passed: ${passing[index]} = value; } };
(value: ${passing[index]}) => { assert.${form}(value); const kept: ${passing[index]} = value; };`,
  );
}

/** What is known beyond the type must be there still, after an assertion and inside a guard. */
function keptBy([type, { typescript }]) {
  const [standard, optional, arrayOf, optionalArrayOf] = formNames(type);
  const one = `(${typescript})`;
  const isNothing = /^(null|undefined|null \| undefined)$/.test(typescript);
  const rows = [
    ['', standard, `${one} & Brand`, isNothing ? '' : `typeOf(value).is<${one} & Brand>()`],
    ['<T,>', standard, 'T', 'const kept: T = value'],
    [`<T extends ${one}>`, optional, 'T | undefined', 'const kept: T | undefined = value'],
    ['<T,>', arrayOf, 'T[]', `const kept: T = value[0], passed: ${one} = value[0]`],
    [
      '<T,>',
      arrayOf,
      'readonly T[]',
      'const kept: T = value[0];\n// @ts-expect-error\nvalue.pop()',
    ],
    ['', arrayOf, `readonly [${one}, ${one}]`, `typeOf(value).is<readonly [${one}, ${one}]>()`],
    [
      '',
      optionalArrayOf,
      'readonly unknown[]',
      `const passed: ${one} = value[0];\n// @ts-expect-error\nvalue.pop()`,
    ],
  ];
  return rows.map(
    ([generic, form, declared, use]) => `
${generic}(value: ${declared}) => { assert.${form}(value); ${use}; };
${generic}(value: ${declared}) => { if (assert.is.${form}(value)) { ${form === arrayOf ? use.replace(/, passed.*|typeOf\(value\).*/, '') : use.replace(/typeOf\(value\).is<(.*)>\(\)/, 'const kept: $1 = value')}; } };`,
  );
}

/** Each built-in type, in each form, narrows to what its row of fixtures says. */
const catalogueProgram = () =>
  PRELUDE +
  Object.entries(table)
    .flatMap((row) => [...formsOf(row), ...keptBy(row)])
    .join('');

/** Each assertion of @types/assert-plus takes what it took, and leaves `any` as usable as it did. */
function assertPlusMethods() {
  const declared = readFileSync(require.resolve('@types/assert-plus/index.d.ts'), 'utf8');
  const signatures = [...declared.matchAll(/function (\w+)[^;]+: asserts \w+ is ([^;]+);/g)];
  const calls = signatures.map(([, method, type]) => {
    const known = type.replace(/\bT\b/, 'Options');
    return `
(value: ${known}) => { assert.${method}(value, 'name'); const kept: ${known} = value; };
(value: any) => { assert.${method}(value); const narrowed: ${known} = value; };`;
  });
  const prelude = "import type { Stream } from 'node:stream';\ntype Func = (n: number) => string;";
  return { count: calls.length, source: prelude + calls.join('') };
}

module.exports = { catalogueProgram, assertPlusMethods };
