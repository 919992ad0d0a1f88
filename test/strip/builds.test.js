// Stripping a compiler's output and components, and the warnings about removed side effects.
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const ts = require('typescript');

const IMPORT = "import assert from 'assert-prime';\n";

describe('strip', () => {
  it("sees through tsc's helpers for default and namespace imports", () => {
    const source = `${IMPORT}import * as all from 'assert-prime/strict'; assert(cost()); assert.bit(cost()); all.ok(cost());`;
    for (const importHelpers of [false, true]) {
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { module: 'commonjs', importHelpers },
      });
      expect(strip(outputText, { filename: 'a.js' }).code).not.to.match(/cost|assert-prime/);
    }
  });

  it('treats node:assert as listing every name of that module', () => {
    const code = ['assert', 'assert/strict', 'node:assert/strict']
      .map((name) => `require('${name}')(cost());`)
      .join('');
    expect(strip(code, { filename: 'a.js', modules: ['node:assert'] }).code).to.equal(';;;');
  });

  it("strips a component's scripts, and leaves its markup and its imports", () => {
    const component = (call) =>
      `<!-- <script>(</script> -->\n<script lang="ts" generic="T extends A<B>">${IMPORT}${call}</script>\n<p>{assert(1)}</p>`;
    expect(strip(component('assert(cost() as 1);'), { filename: 'a.svelte' }).code).to.equal(
      component(';'),
    );
  });

  it('warns of each side effect that it removes, with its file and line', () => {
    const lines = [
      'assert.ok(++depth <= MAX);',
      'assert(await save(), (a = 1));',
      'assert.equal(delete a.b, yield);',
      'assert.throws(() => depth++); keep(depth++); await assert.rejects(f); a = assert.must(await kept());',
      'a = assert.must(b, depth--);',
    ];
    const { warnings } = strip(`${IMPORT}async function* f() {\n${lines.join('\n')}\n}`, {
      filename: 'a.js',
    });
    expect(warnings.map(({ line }) => line)).to.eql([3, 4, 4, 5, 5, 7]);
    expect(warnings[0]).to.eql({
      file: 'a.js',
      line: 3,
      column: 10,
      message:
        'a.js:3: a removed assertion increments or decrements, which no longer happens: ++depth',
    });
  });
});
