// Turns an example from the docs into a program that checks the example's claims. A claim is a
// comment after a statement, which starts with `=>` for its value or `throws:` for its error
// message.
const { transformSync } = require('esbuild');
const { parseSync } = require('oxc-parser');

const CLAIM = /^ \/\/ (=>|throws:) (.*)/;

const PRELUDE = `const { expect } = require('chai');
const getThrownMessage = (action) => { try { action(); } catch (error) { return error.message; } };
let claims = 0;
`;

const writeCheck = (expression, verb, claimed) =>
  verb === 'throws:'
    ? `claims++; expect(getThrownMessage(() => (${expression}))).to.equal(${JSON.stringify(claimed)});`
    : `claims++; expect((${expression})).to.eql(${claimed});`;

/** The example is JavaScript or TypeScript. The program prints how many claims it checked. */
function toProgram(code) {
  const { program, errors } = parseSync('example.ts', code);
  if (errors.length > 0) throw new SyntaxError(`${errors[0].message} in this example:\n${code}`);
  const write = ({ start, end }) => {
    const claim = CLAIM.exec(code.slice(end));
    return claim
      ? writeCheck(code.slice(start, end - 1), claim[1], claim[2])
      : code.slice(start, end);
  };
  const isImport = ({ type }) => type === 'ImportDeclaration';
  const imports = /^(const assert =|import )/m.test(code)
    ? program.body.filter(isImport).map(write)
    : ["const assert = require('assert-prime');"];
  const statements = program.body.filter((node) => !isImport(node)).map(write);
  const body = `${statements.join('\n')}\nconsole.log(claims);`;
  // The program is CommonJS, which allows `await` only inside a function.
  const runnable = /^await /m.test(code) ? `(async () => {\n${body}\n})();` : body;
  const source = `${PRELUDE}${imports.join('\n')}\n${runnable}`;
  return transformSync(source, { loader: 'ts', format: 'cjs' }).code;
}

const countClaims = (code) => code.split(/\/\/ (?:=>|throws:)/).length - 1;

module.exports = { toProgram, countClaims };
