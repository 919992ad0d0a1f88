// Runs examples/typescript against the packed package, with the commands of its own package.json.
const { join } = require('node:path');
const { expect } = require('chai');
const { devDependencies, scripts } = require('../../examples/typescript/package.json');
const { createProject, ROOT } = require('../support/project');

const CHECKED = `good address: shop.example.com:443
bad address: config.port (port) is required; received number 70000
good orders: 1749
bad orders: orders ([order]) is required; received number 4.5 at orders[1].total.cents
good event: paid 499 cents
bad event: event (event) is required; received number 7 at event.by`;

const UNCHECKED = `good address: shop.example.com:443
bad address: shop.example.com:70000
good orders: 1749
bad orders: 1254.5
good event: paid 499 cents
bad event: cancelled by 7`;

describe('the TypeScript example project', () => {
  let project;
  const runScript = (name, env) => {
    const [command, ...args] = scripts[name].split(' ');
    return project.node(command === 'tsc' ? [require.resolve('typescript/bin/tsc')] : args, env);
  };

  before(() => {
    project = createProject(...Object.keys(devDependencies));
    for (const name of ['package.json', 'tsconfig.json', 'bundle.mjs', 'src']) {
      project.copy(join(ROOT, 'examples/typescript', name), name);
    }
    runScript('build');
  });

  it('compiles, and rejects bad values', () => {
    expect(runScript('start')).to.equal(CHECKED);
  });

  it('skips the checks when NODE_NDEBUG is set', () => {
    expect(runScript('start', { NODE_NDEBUG: '1' })).to.equal(UNCHECKED);
  });

  it('makes a bundle that holds no assertion and none of the library', () => {
    runScript('bundle');
    expect(project.node(['dist/bundle.js'])).to.equal(UNCHECKED);
    expect(project.read('dist/bundle.js')).to.not.match(/assert-prime|arrayOfOrder|NODE_NDEBUG/);
  });
});
