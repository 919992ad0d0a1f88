const { join } = require('node:path');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { ROOT, tarball } = require('../support/project');

const runTool = (name, ...args) =>
  attempt(join(ROOT, 'node_modules', '.bin', name), args, { cwd: ROOT });

describe('the tarball', () => {
  // The `browser` field is there on purpose: Jest reads the condition of that name, but not the field.
  it('has nothing that publint reports, except for having a browser field', () => {
    const { status, stdout } = runTool('publint', 'run', tarball(), '--strict');
    const reports = stdout.match(/^\d+\. .*/gm);
    expect(reports, stdout).to.have.length(1);
    expect(reports[0]).to.include('pkg.browser with an object value can be refactored');
    expect(status).to.equal(0);
  });

  it('has nothing that @arethetypeswrong/cli reports', () => {
    const { status, stdout } = runTool('attw', tarball(), '--no-definitely-typed');
    expect(stdout).to.include('No problems found');
    expect(status).to.equal(0);
  });
});
