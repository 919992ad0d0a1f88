// Since Node 22, `ok` throws a SyntaxError if its caller's line starts inside a template literal.
// test/platforms/minified.test.js has the real bundles. Here, a fake `ok` fails so on every version.
const nodeAssert = require('node:assert');
const { parse } = require('acorn');
const { expect } = require('chai');
const { withValues } = require('assert-prime/explain/runtime');
const { loadWithNodeMembers } = require('../support/other-node');
const { firstFrame, thrownBy } = require('../support/outcome');

function ok(value, message) {
  if (!value && message === undefined) parse('`', { ecmaVersion: 'latest' });
  nodeAssert.ok(value, message);
}

describe("when Node's ok cannot tokenise our line", () => {
  it("an observer still gets an AssertionError that quotes the program's call", () => {
    const errors = [];
    const soft = loadWithNodeMembers({ ok }).observe((error) => errors.push(error));
    soft.ok(1 > 2);
    expect(errors[0]).to.include({ name: 'AssertionError', actual: false, generatedMessage: true });
    expect(errors[0].message).to.include('soft.ok(1 > 2)');
  });

  const description = JSON.stringify({ heading: '  ok(n)', names: [], rows: [], pairs: [] });

  it('an explained call still throws an explained AssertionError', () => {
    const error = thrownBy(() => withValues(false, ok, '', 1, description, 0));
    expect(error.message).to.equal('The expression evaluated to a falsy value:\n\n  ok(n)\n');
    expect(firstFrame(error)).to.include(__filename);
  });

  it("a SyntaxError of the program's own is thrown as it is", () => {
    const mine = new SyntaxError('mine');
    const invariant = () => nodeAssert.fail(mine);
    expect(thrownBy(() => withValues(false, invariant, '', 1, description, 0))).to.equal(mine);
  });
});
