// Both tools edit text, so they must be tried on more styles of code than our own.
const { compileFunction } = require('node:vm');
const { expect } = require('chai');
const fc = require('fast-check');
const { POSITIONS, fileOf, statement } = require('../explain/programs');
const { onlyAsserting, stillUsing } = require('../strip/fixtures');
const { runPrograms } = require('../strip/run');
const { LAYOUTS } = require('./layouts');
const { requireFromRoot, rewrite } = require('./rewrite');

const REQUIRE = "const assert = require('assert-prime/strict');";

/** Without their semicolons, these would take a `(` on the next line for a call. */
const PREVIOUS_LINES = ['note(n);', 'const arrow = (x) => note(x);', 'n = [n][0];', ''];

const GENERATED = fc
  .sample(statement, { seed: 5, numRuns: 400 })
  .map((text, index) => `${PREVIOUS_LINES[index % PREVIOUS_LINES.length]}\n${text}`);

/** Runs a file made by `fileOf`. Returns its log, and how many of its failures were explained. */
function runFile(code) {
  return new Promise((resolve) => {
    const lines = [];
    const log = (line) => lines.push(line) === 2 && resolve(lines);
    compileFunction(code, ['require', 'console'])(requireFromRoot, { log });
  }).then(([log, count]) => [JSON.parse(log), Number(count.split(' ')[1])]);
}

for (const [layout, convert] of Object.entries(LAYOUTS)) {
  describe(`code that is written ${layout}`, () => {
    for (const [name, statements] of Object.entries({ generated: GENERATED, fixed: POSITIONS })) {
      it(`does the same when explained: ${name} programs`, async () => {
        const source = await convert(fileOf(REQUIRE, statements), 'a.cjs');
        const [log, countBefore] = await runFile(source);
        const [explainedLog, count] = await runFile(rewrite('explain', source, 'a.cjs'));
        expect(explainedLog).to.eql(log);
        expect(count - countBefore).to.be.above(statements.length / 10);
      });
    }

    it('passes every assertion when stripped: generated programs', async () => {
      const source = await convert(fileOf(REQUIRE, GENERATED), 'a.cjs');
      const [log] = await runFile(rewrite('strip', source, 'a.cjs'));
      expect(log.filter((entry) => entry === 'passed')).to.have.length(GENERATED.length);
    });

    describe("among strip's fixtures", () => {
      const sources = {};
      const rewriteAll = (tool) =>
        Object.fromEntries(
          Object.entries(sources).map(([name, source]) => [name, rewrite(tool, source, name)]),
        );
      let disabled;
      before(async () => {
        for (const [name, source] of Object.entries({ ...onlyAsserting, ...stillUsing })) {
          sources[name] = await convert(source, name);
        }
        // The tools know `require` by its name, which a minifier changes if the file declares it.
        if (layout === 'minified') delete sources['created-require.mjs'];
        disabled = runPrograms(sources, { NODE_NDEBUG: '1' });
      });

      it('does when stripped what it does when disabled', () => {
        for (const [name, result] of Object.entries(runPrograms(rewriteAll('strip')))) {
          expect(disabled[name].printed, name).not.to.eql([]);
          expect(result, name).to.eql({ printed: disabled[name].printed, costs: 0 });
        }
      });

      it('does the same when explained', () => {
        expect(runPrograms(rewriteAll('explain'), { NODE_NDEBUG: '1' })).to.eql(disabled);
      });
    });
  });
}
