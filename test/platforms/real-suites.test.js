// Runs the test suites of other people's packages with and without the explain hook.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject, TOOL_PEERS } = require('../support/project');
const { rewrite } = require('./rewrite');
const { installed, node } = require('./tools');

const HOOK = '--import=assert-prime/explain/register';

/** `fault` is a file of the package, a piece of its text, and the faulty text to put there. */
const SUITES = {
  'fast-json-stringify': {
    // These need packages that are not installed.
    skipped: /typebox|webpack/,
    needs: ['rfdc'],
    fault: ['lib/serializer.js', "return '' + i\n", "return '' + (i + 1)\n"],
  },
  'find-my-way': {
    // These open sockets.
    skipped: /^(?:server|full-url)\./,
    // This one adds to Array.prototype for good.
    separate: /for-in-loop/,
    needs: ['proxyquire', 'rfdc'],
    fault: ['index.js', 'params.push(paramName)', 'params.push(paramName.toUpperCase())'],
  },
  // The first two use node:test's `t.assert`. This one imports node:assert.
  '@fastify/merge-json-schemas': {
    needs: [],
    fault: ['lib/resolvers.js', 'Math.max(...values)', 'Math.max(...values) + 1'],
  },
};

/** A call that explain is meant to rewrite, and a call that it has rewritten. */
const EXPLAINABLE = /\bassert(?:\.(?:ok|\w*[eE]qual|match|doesNotMatch))?\(/g;
const EXPLAINED = /__assertPrimeExplain\(/g;
const QUOTED_CALL = /\n {2}(?:t\.)?assert(?:\.\w+)?\(/;

/** Copies the package out of node_modules, where the hook would leave it alone. */
function createCopy(name, { skipped, separate, needs }) {
  const project = createProject(...TOOL_PEERS)
    .copy(installed(name), 'package')
    .copy(join(__dirname, 'verdict-reporter.mjs'), 'package/reporter.mjs');
  const { dependencies } = JSON.parse(project.read('package/package.json'));
  for (const each of new Set([...Object.keys(dependencies), ...needs])) {
    project.link(each, installed(each));
  }
  // Code that fast-json-stringify generates imports that package by name.
  project.link(name, project.path('package'));
  const files = readdirSync(project.path('package/test'), { recursive: true })
    .filter((file) => file.endsWith('.test.js') && !skipped?.test(file))
    .sort()
    .map((file) => `./test/${file}`);
  // The files share one process where they can, as one for each would take many minutes.
  const shared = files.filter((file) => !separate?.test(file));
  project.write({ 'package/all.js': shared.map((file) => `require('${file}');`).join('\n') });
  return { project, files, scripts: ['all.js', ...files.filter((file) => separate?.test(file))] };
}

function runSuite({ project, scripts }, version, ...flags) {
  const reporter = ['--test-reporter=./reporter.mjs', '--test-reporter-destination=verdicts.json'];
  return scripts.flatMap((script) => {
    project.write({ 'package/verdicts.json': '' });
    const { stderr } = attempt(node(version), [...flags, ...reporter, script], {
      cwd: project.path('package'),
    });
    expect(stderr).not.to.match(/explain (?:left|skips) this file/);
    return JSON.parse(project.read('package/verdicts.json'));
  });
}

/** Expects the same verdicts with and without the hook, and returns the failures of both runs. */
function compareRuns(copy, version) {
  const runs = [runSuite(copy, version), runSuite(copy, version, HOOK)];
  const [plain, hooked] = runs.map((tests) => tests.map(({ name, passed }) => [name, passed]));
  expect(plain).to.have.length.above(100);
  expect(hooked).to.eql(plain);
  return runs.map((tests) => tests.filter(({ passed }) => !passed));
}

for (const [name, suite] of Object.entries(SUITES)) {
  describe(`the tests of ${name}, under the explain hook`, () => {
    let original, faulty;
    before(() => {
      [original, faulty] = [createCopy(name, suite), createCopy(name, suite)];
      const [file, right, wrong] = suite.fault;
      const source = faulty.project.read(`package/${file}`);
      expect(source, 'the place of the fault').to.include(right);
      faulty.project.write({ [`package/${file}`]: source.replace(right, wrong) });
    });

    it('have most of their calls rewritten', () => {
      let [explainable, explained] = [0, 0];
      for (const filename of original.files) {
        const source = original.project.read(`package/${filename}`);
        expect(source, filename).not.to.match(/\.listen\(|createServer|\.connect\(/);
        const code = rewrite('explain', source, filename);
        explainable += source.match(EXPLAINABLE)?.length ?? 0;
        explained += code.match(EXPLAINED)?.length ?? 0;
      }
      expect(explained / explainable).to.be.above(0.8);
    });

    for (const version of [20, 26]) {
      it(`pass on Node ${version}`, () => {
        const tests = runSuite(original, version, HOOK);
        expect(tests).to.have.length.above(100);
        expect(tests.filter(({ passed }) => !passed)).to.eql([]);
      });

      it(`fail as they do without it if the package has a fault, on Node ${version}`, () => {
        const [plain, hooked] = compareRuns(faulty, version).map((failures) =>
          failures.filter(({ operator }) => /^==$|equal$|match$/i.test(operator)),
        );
        const countExplained = (tests) =>
          tests.filter(({ stack }) => QUOTED_CALL.test(stack)).length;
        expect(hooked).to.have.length.above(10);
        expect(countExplained(plain) / plain.length).to.be.below(0.2);
        expect(countExplained(hooked) / hooked.length).to.be.above(0.8);
      });
    }
  });
}
