const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { ROOT } = require('../support/project');
const { installed } = require('./tools');

describe('the GitHub Actions workflow', () => {
  const workflow = readFileSync(join(ROOT, '.github', 'workflows', 'ci.yml'), 'utf8');
  const lint = (input) => attempt(installed('actionlint', 'bin', 'actionlint'), ['-'], { input });

  it('runs .ci/run, and has nothing that actionlint reports', () => {
    expect(workflow).to.include('run: .ci/run');
    const { status, stdout } = lint(workflow);
    expect(status, stdout).to.equal(0);
  });

  it('would fail actionlint with a misspelt key', () => {
    expect(lint(workflow.replace('runs-on', 'run-on')).stdout).to.include('"run-on"');
  });
});
