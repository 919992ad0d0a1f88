const { expect } = require('chai');
const { run } = require('../support/child');
const { ROOT } = require('../support/project');
const { node } = require('./tools');

it("our implementation of node:assert behaves like Node 26's", () => {
  const args = ['test/platforms/run-mocha.js', 'test/node-assert/against-node.js'];
  const { passes, failures } = JSON.parse(run(node(26), args, { cwd: ROOT }));
  expect(failures, failures.join('\n')).to.have.length(0);
  expect(passes).to.be.above(20);
});
