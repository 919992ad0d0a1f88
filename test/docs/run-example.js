// Turns an example from the docs into a program that checks the example's claims. A claim is a
// comment after a statement, which starts with `=>` for its value or `throws:` for its error
// message.
const { parse } = require('acorn');

const CLAIM = /^ \/\/ (=>|throws:) (.*)/;

const PRELUDE = `const { expect } = require('chai');
const getThrownMessage = (action) => { try { action(); } catch (error) { return error.message; } };
let claims = 0;
`;

const writeCheck = (expression, verb, claimed) =>
  verb === 'throws:'
    ? `claims++; expect(getThrownMessage(() => (${expression}))).to.equal(${JSON.stringify(claimed)});`
    : `claims++; expect((${expression})).to.eql(${claimed});`;

/** The program prints how many claims it checked. */
function toProgram(code) {
  const statements = parse(code, { ecmaVersion: 'latest' }).body.map(({ start, end }) => {
    const claim = CLAIM.exec(code.slice(end));
    return claim
      ? writeCheck(code.slice(start, end - 1), claim[1], claim[2])
      : code.slice(start, end);
  });
  const imports = /^const assert =/m.test(code) ? '' : "const assert = require('assert-prime');\n";
  return `${PRELUDE}${imports}${statements.join('\n')}\nconsole.log(claims);`;
}

const countClaims = (code) => code.split(/\/\/ (?:=>|throws:)/).length - 1;

module.exports = { toProgram, countClaims };
