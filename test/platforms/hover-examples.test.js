// The examples that an editor shows on hover must compile, and do what their comments claim.
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const ts = require('typescript');
const { countClaims, toProgram } = require('../docs/run-example');
const { createProject, ROOT } = require('../support/project');
const { compile } = require('../types/compile');

/** The text after each `@example` in the library's declarations, up to the end of its comment. */
function readExamples() {
  const folder = 'declarations/types';
  const files = readdirSync(join(ROOT, 'dist', folder)).filter((name) => name.endsWith('.d.ts'));
  return ['index.d.ts', ...files.map((name) => join(folder, name))]
    .flatMap((file) => [
      ...readFileSync(join(ROOT, 'dist', file), 'utf8').matchAll(/@example\n(.*?)\*\//gs),
    ])
    .map(([, text]) => text.replace(/^ *\* ?/gm, ''));
}

/** A check that an example registers must reject these values, and must not throw. */
const CHECK_REGISTERED_TYPES = `
for (const name of Object.keys(assert.is.not).filter((name) => !builtIn.includes(name))) {
  for (const value of [null, undefined, 1, Symbol(), ['ABC-1'], ['ada@example.com']]) {
    expect(assert.is[name](value), name).to.equal(false);
  }
}`;

describe('the examples in hover text', () => {
  const examples = readExamples();

  it('compile', () => {
    expect(examples).to.have.length.above(15);
    const sources = examples.map((code) => `import assert from 'assert-prime';\n${code}`);
    const { status, output } = compile(
      { sources, options: { skipLibCheck: true } },
      { endings: ['mts'] },
    );
    expect(status, output).to.equal(0);
  });

  it('do what they say, and register only checks that are safe for any value', () => {
    const compilerOptions = { target: 'es2022', module: 'preserve' };
    // Each example gets its own copy of the module, as two of them may register the same name.
    const blocks = examples.map((code) => {
      const { outputText } = ts.transpileModule(code, { compilerOptions });
      const program = toProgram(`const assert = library._setExports(false);\n${outputText}`);
      return `{\n${program}\n${CHECK_REGISTERED_TYPES}\n}`;
    });
    const project = createProject('chai').write({
      'examples.js': `const library = require('assert-prime'), builtIn = Object.keys(library.is.not);\n${blocks.join('\n')}`,
    });
    const claimsChecked = project.node(['examples.js']).split('\n').map(Number);
    expect(claimsChecked).to.eql(examples.map(countClaims));
  });
});
