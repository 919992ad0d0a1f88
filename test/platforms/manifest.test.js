const { join } = require('node:path');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { ROOT, tarball } = require('../support/project');

const runTool = (name, ...args) =>
  attempt(join(ROOT, 'node_modules', '.bin', name), args, { cwd: ROOT });

describe('the tarball', () => {
  it('has nothing that publint reports', () => {
    const { status, stdout } = runTool('publint', 'run', tarball(), '--strict');
    expect(stdout).to.include('All good!');
    expect(status).to.equal(0);
  });

  it('has nothing that @arethetypeswrong/cli reports', () => {
    const { status, stdout } = runTool('attw', tarball(), '--no-definitely-typed');
    expect(stdout).to.include('No problems found');
    expect(status).to.equal(0);
  });
});
