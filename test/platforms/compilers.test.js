// Whatever compiled a project, stripping loses none of its `always` checks and hand-written guards.
// An assertion that a compiler has hidden may stay.
const { expect } = require('chai');
const { transformSync } = require('esbuild');
const fc = require('fast-check');
const ts = require('typescript');
const { testChecks } = require('../strip/checks');
const { createComparer } = require('../strip/compiled');
const { projects, writeProject } = require('../strip/projects');
const { installed } = require('./tools');

const tsc = (module) => (code) =>
  ts.transpile(code, { module, esModuleInterop: true, target: 'es2020' });
const esbuild = (format) => (code) =>
  transformSync(code, { format, keepNames: true, minify: true, target: 'es2020' }).code;
const babel = (code) =>
  require(installed('@babel', 'core')).transformSync(code, {
    configFile: false,
    presets: [[installed('@babel', 'preset-env'), { targets: 'ie 11', modules: 'commonjs' }]],
  }).code;
const swc = (code) =>
  require(installed('@swc', 'core')).transformSync(code, {
    swcrc: false,
    jsc: { target: 'es5', externalHelpers: true },
    module: { type: 'commonjs' },
  }).code;

/** Each compiler, and whether its output leaves every assertion where `strip` can trace it. */
const COMPILERS = {
  'tsc, as CommonJS': [tsc('commonjs'), true],
  'tsc, as ES modules': [tsc('esnext'), true],
  'Babel, as ES5': [babel, false],
  'SWC, with external helpers': [swc, false],
  'esbuild, as minified CommonJS': [esbuild('cjs'), false],
  'esbuild, as minified ES modules': [esbuild('esm'), true],
};

for (const [name, [compile, hidesNothing]] of Object.entries(COMPILERS)) {
  describe(`a project that is stripped after ${name}`, () => {
    const compare = createComparer(compile, require);
    testChecks(compare);

    it('gives the verdicts of NODE_NDEBUG, or else those of an assertion that stayed', () => {
      const property = fc.property(projects, (description) => {
        const project = writeProject({ ...description, format: 'mjs' });
        const { enabled, disabled, stripped } = compare(project);
        if (hidesNothing) expect(stripped).to.eql(disabled);
        const [on, off] = [enabled.flat(2), disabled.flat(2)];
        stripped.flat(2).forEach((verdict, at) => expect(verdict).to.be.oneOf([off[at], on[at]]));
      });
      fc.assert(property, { seed: 1, numRuns: Number(process.env.STRIP_PROJECTS ?? 40) });
    });
  });
}
