// Generates type tests from tables, so that every built-in type and every method has one.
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

function createFormTests([type, { typescript }]) {
  const one = `(${typescript})`;
  const passing = [one, `${one} | null | undefined`, `${one}[]`, `${one}[] | null | undefined`];
  return formNames(type).map(
    (form, index) => `
(value: unknown) => { assert.${form}(value); typeOf(value).is<${passing[index]}>(); };
(value: unknown) => { if (assert.is.${form}(value)) { const passed: ${passing[index]} = value; } };
(value: ${passing[index]}) => { assert.${form}(value); const kept: ${passing[index]} = value; };
(list: unknown[]) => list.forEach(assert.${form});`,
  );
}

/** Tests that brands, type parameters and `readonly` survive an assertion and a type guard. */
function createKeptTypeTests([type, { typescript }]) {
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

/** Tests that each form of each built-in type narrows to the type that its fixture gives. */
const createCatalogueProgram = () =>
  PRELUDE +
  Object.entries(table)
    .flatMap((row) => [...createFormTests(row), ...createKeptTypeTests(row)])
    .join('');

/** Tests that each assertion of @types/assert-plus accepts the same arguments, including `any`. */
function createAssertPlusTests() {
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

module.exports = { createCatalogueProgram, createAssertPlusTests };
