const { join } = require('node:path');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { transformSync } = require('esbuild');
const { createProject } = require('../support/project');
const { onlyAsserting, stillUsing } = require('./fixtures');

const fixtures = { ...onlyAsserting, ...stillUsing };
const stripped = (filename) => strip(fixtures[filename], { filename }).code;

const RUNNABLE = { cts: ['ts', 'cjs'], mts: ['ts', 'mjs'], jsx: ['jsx', 'mjs'] };

/** What each fixture did, by its name. */
function runAll(sourceOf, env) {
  const project = createProject().copy(join(__dirname, 'run-fixtures.mjs'), 'run.mjs');
  const files = Object.keys(fixtures).map((name) => {
    const [loader, ending] = RUNNABLE[name.split('.')[1]] ?? [];
    const file = loader ? `${name}.${ending}` : name;
    project.write({
      [file]: loader ? transformSync(sourceOf(name), { loader }).code : sourceOf(name),
    });
    return file;
  });
  const results = JSON.parse(project.node(['run.mjs', ...files], env));
  return Object.fromEntries(
    Object.keys(fixtures).map((name, index) => [name, results[files[index]]]),
  );
}

describe('a stripped program', () => {
  let on, off, removed;
  before(() => {
    on = runAll((name) => fixtures[name]);
    off = runAll((name) => fixtures[name], { NODE_NDEBUG: '1' });
    removed = runAll(stripped);
  });

  for (const name of Object.keys(fixtures)) {
    it(`does what it does with the switch off, but evaluates no arguments: ${name}`, () => {
      expect(on[name]).to.have.property('threw');
      expect(off[name]).to.not.have.property('threw');
      expect(off[name].printed).to.not.eql([]);
      expect(removed[name], stripped(name)).to.eql({ printed: off[name].printed, costs: 0 });
    });
  }

  it('keeps the import only if something uses it', () => {
    const importing = Object.keys(fixtures).filter((name) =>
      stripped(name).includes('assert-prime'),
    );
    expect(importing).to.eql(Object.keys(stillUsing));
  });
});
