const { pathToFileURL } = require('node:url');
const { expect } = require('chai');
const { Project, ROOT } = require('../support/project');

describe('installed from a git URL', () => {
  it('builds itself and runs', () => {
    const project = new Project().install({
      dependencies: { 'assert-prime': `git+${pathToFileURL(ROOT)}` },
    });
    expect(project.node(['-p', "require('assert-prime').kindOf(new Map())"])).to.equal('map');
    expect(project.read('node_modules/assert-prime/dist/declarations/types/node.d.ts')).to.include(
      'Registry',
    );
  });
});
