// Generated programs, run with and without explaining: the same output, and the same coverage.
const { expect } = require('chai');
const fc = require('fast-check');
const { fileOf, statement } = require('../explain/programs');
const { attempt, run } = require('../support/child');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { installed, node } = require('./tools');

const HOOK = '--import=assert-prime/explain/register';
const IMPORT = "import assert from 'node:assert';";
const REQUIRE = "const assert = require('assert-prime');";
const TYPES = "import type { Mode } from 'node:fs'; export type Kept = Mode;";

const programOf = (header, seed) => fileOf(header, fc.sample(statement, { seed, numRuns: 80 }));
const FILES = {
  'a.mjs': programOf(IMPORT, 1),
  'a.cjs': programOf(REQUIRE, 2),
  'a.mts': programOf(`${TYPES} ${IMPORT}`, 3),
  'a.cts': programOf(`import type { Mode } from 'node:fs'; ${REQUIRE}`, 4),
};

/**
 * c8 counts an anonymous function only if V8 has inferred a name for it. One case is known to differ,
 * and is left out: in `[() => 1, () => 2, () => assert(x)]`, V8 names fewer functions once the
 * assertion is explained.
 */
const ANONYMOUS_FUNCTIONS = `${REQUIRE}
function check(list) {
  new Promise((resolve) => { assert(list.length > 0); resolve(); });
  list.forEach((each) => { assert.equal(each, 1); });
  [() => 1, () => 2, () => 3, () => 4].forEach((each) => assert(each() && list));
}
check([1]);`;

const config = (plugins) => `import { vite } from 'assert-prime/explain';
  export default { plugins: [${plugins}], test: { globals: true } };`;

describe('a generated program, explained', () => {
  let project;
  before(() => {
    project = createProject(...TOOL_PEERS).write({
      ...FILES,
      'anonymous.cjs': ANONYMOUS_FUNCTIONS,
      'plain.config.mjs': config(''),
      'explained.config.mjs': config('vite()'),
      'a.test.mjs': `it('runs', async () => {
        await import('./a.mjs'); await import('./a.mts');
        await new Promise((resolve) => setTimeout(resolve, 100));
      });`,
    });
  });

  const runIn = (version, args, env) => run(node(version), args, { cwd: project.folder, env });
  const summary = () => JSON.parse(project.read('coverage/coverage-summary.json'));

  /** The log, and how many of the failures in it had their parts shown. */
  const split = (printed) => [
    printed.replace(/^explained \d+$/gm, ''),
    /^explained (\d+)$/m.exec(printed)[1],
  ];

  function expectSame(outcomeOf) {
    const [[plain, ...before], [explained, ...after]] = [false, true].map(outcomeOf);
    expect(after).to.eql(before);
    expect(split(explained)[0]).to.equal(split(plain)[0]);
    expect(Number(split(explained)[1])).to.be.above(Number(split(plain)[1]) + 5);
  }

  for (const version of [20, 24, 26]) {
    for (const file of Object.keys(FILES).filter((name) => version > 20 || name.endsWith('js'))) {
      it(`has the same coverage in c8: ${file} on Node ${version}`, () => {
        expectSame((isExplained) => {
          const c8 = [
            installed('c8', 'bin', 'c8.js'),
            '--reporter=json-summary',
            '--extension=' + file.slice(1),
          ];
          const printed = runIn(version, [
            ...c8,
            node(version),
            ...(isExplained ? [HOOK] : []),
            file,
          ]);
          expect(summary().total.functions.pct).to.be.within(50, 99.9);
          return [printed, summary()];
        });
      });

      // Node's own report leaves out a .cts file.
      if (version === 20 || file === 'a.cts') continue;
      it(`has the same coverage in node:test: ${file} on Node ${version}`, () => {
        expectSame((isExplained) => {
          const flags = [
            '--test',
            '--experimental-test-coverage',
            '--enable-source-maps',
            '--test-reporter=tap',
          ];
          const printed = runIn(version, [...flags, ...(isExplained ? [HOOK] : []), file]);
          const [log, count] = [/^# \[.*/m, /explained \d+/].map((part) => part.exec(printed)[0]);
          return [`${log}\n${count}`, /^# a\.\w+ +\|.*/m.exec(printed)[0]];
        });
      });
    }

    it(`has the same functions in c8, on Node ${version}`, () => {
      const [plain, explained] = [[], [HOOK]].map((flags) => {
        const c8 = [installed('c8', 'bin', 'c8.js'), '--reporter=json-summary'];
        runIn(version, [...c8, node(version), ...flags, 'anonymous.cjs']);
        return summary();
      });
      expect(explained).to.eql(plain);
    });

    it(`has the same coverage in nyc, on Node ${version}`, () => {
      expectSame((isExplained) => {
        const nyc = [`${ROOT}/node_modules/nyc/bin/nyc.js`, '--reporter=json-summary'];
        return [
          runIn(version, [...nyc, node(version), ...(isExplained ? [HOOK] : []), 'a.cjs']),
          summary(),
        ];
      });
    });

    it(`is left alone, with one warning, where node:test of Node ${version} cannot follow maps`, () => {
      const maps = version === 20 ? ['--enable-source-maps'] : [];
      const [plain, hooked] = [[], [HOOK]].map((flags) => {
        const args = [
          '--test',
          '--experimental-test-coverage',
          '--test-reporter=tap',
          ...maps,
          ...flags,
          'a.mjs',
          'a.cjs',
        ];
        const { stdout, stderr } = attempt(node(version), args, { cwd: project.folder });
        return stdout + stderr;
      });
      const rows = /^# a\.\w+ +\|.*/gm;
      expect(hooked.match(rows)).to.eql(plain.match(rows)).and.have.length(2);
      expect(hooked.match(/use --enable-source-maps/g)).to.have.length(1);
    });
  }

  it('has the same coverage in Vitest', () => {
    expectSame((isExplained) => {
      const printed = runIn(24, [
        installed('vitest', 'vitest.mjs'),
        ...['run', `--config=${isExplained ? 'explained' : 'plain'}.config.mjs`],
        ...['--coverage', '--coverage.reporter=json-summary'],
      ]);
      expect(Object.keys(summary())).to.have.length(3);
      return [printed.match(/^(\[.*|explained \d+)$/gm).join('\n'), summary()];
    });
  });
});
