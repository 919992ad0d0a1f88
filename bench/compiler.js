// Counts TypeScript's type instantiations for the same programs written with this library and with
// Zod.
const { join } = require('node:path');
const ts = require('typescript');

const FIELDS = { id: 'string', count: 'number', active: 'bool', tags: 'string[]', note: 'string?' };
const ZOD = {
  string: 'z.string()',
  number: 'z.number()',
  bool: 'z.boolean()',
  'string[]': 'z.array(z.string())',
  'string?': 'z.string().nullish()',
};

const writeShape = (index, write, wrap) =>
  wrap(
    `{ ${Object.entries(FIELDS).map(([key, type]) => `${key}${index}: ${write(type)}`)}, at: ${wrap(`{ zip: ${write('string')} }`)} }`,
  );

const writeOurShape = (index) => writeShape(index, JSON.stringify, String);
const writeZodShape = (index) =>
  writeShape(
    index,
    (type) => ZOD[type],
    (text) => `z.object(${text})`,
  );

const writeLines = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');

/** Each function checks `v` with the statement that `writeCheck` returns, and reads two fields. */
const writeFunctions = (count, writeCheck) =>
  writeLines(
    count,
    (index) =>
      `export function f${index}(v: unknown): string { ${writeCheck(index)} return u.id${index} + u.at.zip; }`,
  );

const [OURS, THEIRS] = ["import assert from 'assert-prime';", "import * as z from 'zod';"];

const writeNamedTypes = (count) => ({
  Zod: `${THEIRS}
    ${writeLines(count, (index) => `const type${index} = ${writeZodShape(index)};`)}
    ${writeFunctions(count, (index) => `const u = type${index}.parse(v);`)}`,
  'assert-prime': `import base, { type Extended } from 'assert-prime';
    const types = { ${writeLines(count, (index) => `type${index}: ${writeOurShape(index)},`)} } as const;
    const assert: Extended<typeof types> = base.extend(types);
    ${writeFunctions(count, (index) => `assert.type${index}(v); const u = v;`)}`,
});

const PROGRAMS = {
  'Compiling one call': {
    Zod: `${THEIRS} export const f = (v: unknown): string => z.string().parse(v);`,
    'assert-prime': `${OURS} export function f(v: unknown): string { assert.string(v); return v; }`,
  },
  'Compiling 100 functions with specs': {
    Zod: THEIRS + writeFunctions(100, (index) => `const u = ${writeZodShape(index)}.parse(v);`),
    'assert-prime':
      OURS +
      writeFunctions(100, (index) => `assert.shape(v, ${writeOurShape(index)}); const u = v;`),
  },
  'Compiling one type from extend': writeNamedTypes(1),
  'Compiling 100 types from extend': writeNamedTypes(100),
};

function countInstantiations(source) {
  const file = join(__dirname, 'program.mts');
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source : readFile(name));
  const program = ts.createProgram([file], options, host);
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return program.getInstantiationCount();
}

module.exports = { PROGRAMS, countInstantiations };
