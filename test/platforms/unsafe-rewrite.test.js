// If a rewrite fails its self-check, every adapter keeps the file as it was and warns, naming it.
// test/strip/command.test.js has the command.
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { BUILDS } = require('./builds');
const { installed, node } = require('./tools');

const FAULT = ['--require', `${ROOT}/test/support/faulty-rewrite.js`];
const BODY = `globalThis.damageThisFile = () => console.log('unchanged');
const n = 1; damageThisFile(); assert(n > 0);`;
const warningFor = (file) =>
  new RegExp(`${file}:\\d+: (explain|strip) left this file as it was`, 'g');

describe('a rewrite that fails its self-check', () => {
  let project;
  before(() => {
    project = createProject(...TOOL_PEERS).write({
      'main.js': `import assert from 'assert-prime/core'; ${BODY}`,
      'a.mjs': `import assert from 'node:assert'; ${BODY} process.exit();`,
      'a.cjs': `const assert = require('node:assert'); ${BODY}`,
      'a.test.js': `const assert = require('node:assert'); it('a', () => { ${BODY} });`,
      'jest.config.json': { transform: { '\\.js$': 'assert-prime/explain/jest' } },
      'build.js': `const { BUILDS } = require(${JSON.stringify(require.resolve('./builds'))});
        const project = { folder: __dirname, path: (name) => require('node:path').resolve(name) };
        const [bundler, tool] = process.argv.slice(2);
        const rules = [{ test: /main/, loader: require.resolve('assert-prime/' + tool + '/loader') }];
        const build = bundler === 'loader'
          ? BUILDS.webpack(project, undefined, { rules })
          : BUILDS[bundler](project, require('assert-prime/' + tool)[bundler]());
        build.then((warnings) => console.log(warnings.join()));`,
    });
  });

  for (const bundler of [...Object.keys(BUILDS), 'loader']) {
    it(`is reported by both tools in ${bundler}`, () => {
      for (const tool of ['strip', 'explain']) {
        const warnings = project.node([...FAULT, 'build.js', bundler, tool]);
        expect(warnings.match(warningFor('main.js')), warnings).to.have.length(1);
        expect(project.node(['out/main.js'])).to.equal('unchanged');
      }
    });
  }

  for (const version of [20, 26]) {
    it(`is reported once by the hook on Node ${version}`, () => {
      for (const file of ['a.mjs', 'a.cjs']) {
        const args = [...FAULT, '--import', 'assert-prime/explain/register', file];
        const { stdout, stderr } = attempt(node(version), args, { cwd: project.folder });
        expect(stderr.match(warningFor(file)), stderr).to.have.length(1);
        expect(stdout).to.equal('unchanged\n');
      }
    });
  }

  it('is reported in Jest', () => {
    const args = [...FAULT, installed('jest', 'bin', 'jest.js'), '--no-cache'];
    const { stdout, stderr } = attempt(process.execPath, args, { cwd: project.folder });
    expect(stderr).to.match(warningFor('a.test.js')).and.include('1 passed');
    expect(stdout).to.include('unchanged');
  });
});
