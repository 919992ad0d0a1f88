const { join } = require('node:path');
const { expect } = require('chai');
const { run } = require('../support/child');
const { listCodeBlocks } = require('../support/markdown');
const { Project, tarball } = require('../support/project');

const PROGRAM = join(__dirname, 'clients.js');
const CLIENTS = ['sshpk', 'verror', 'jsprim', 'dashdash'];

describe('installed as assert-plus through npm overrides', () => {
  let project;
  let original;
  const column = (report, field) => report.map((row) => row[field]);

  before(() => {
    original = JSON.parse(run(process.execPath, [PROGRAM]));
    const versions = CLIENTS.map((name) => [name, require(`${name}/package.json`).version]);
    const recipe = JSON.parse(
      listCodeBlocks('docs/migrating.md').find(({ language }) => language === 'json').code,
    );
    project = new Project().copy(tarball(), 'assert-prime.tgz').copy(PROGRAM, 'clients.js');
    project.install({
      ...recipe,
      dependencies: { ...Object.fromEntries(versions), ...recipe.dependencies },
    });
  });

  it('packages that depend on assert-plus work and reject bad arguments as before', () => {
    const report = JSON.parse(project.node(['clients.js']));
    expect(column(original, 'library')).to.eql(CLIENTS.map(() => 'assert-plus'));
    expect(column(report, 'library')).to.eql(CLIENTS.map(() => 'assert-prime'));
    expect(column(report, 'result')).to.eql([true, 'saving a: disk full', [['a', 'b', 1]], 80]);
    expect(column(report, 'rejection')).to.eql(column(original, 'rejection')).and.not.include(null);
  });

  it('with NODE_NDEBUG set, they work and reject nothing', () => {
    const report = JSON.parse(project.node(['clients.js'], { NODE_NDEBUG: '1' }));
    expect(column(report, 'result')).to.eql(column(original, 'result'));
    expect(column(report, 'rejection')).to.eql(CLIENTS.map(() => null));
  });
});
