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

const writeFunctions = (writeBody) =>
  Array.from(
    { length: 100 },
    (_, index) => `export function f${index}(v: unknown): string { ${writeBody(index)} }`,
  ).join('\n');

const [OURS, THEIRS] = ["import assert from 'assert-prime';", "import * as z from 'zod';"];

const PROGRAMS = {
  'Compiling one call': {
    Zod: `${THEIRS} export const f = (v: unknown): string => z.string().parse(v);`,
    'assert-prime': `${OURS} export function f(v: unknown): string { assert.string(v); return v; }`,
  },
  'Compiling 100 functions with specs': {
    Zod:
      THEIRS +
      writeFunctions(
        (index) =>
          `const u = ${writeShape(
            index,
            (type) => ZOD[type],
            (text) => `z.object(${text})`,
          )}.parse(v); return u.id${index} + u.at.zip;`,
      ),
    'assert-prime':
      OURS +
      writeFunctions(
        (index) =>
          `assert.shape(v, ${writeShape(index, JSON.stringify, String)}); return v.id${index} + v.at.zip;`,
      ),
  },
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
