const { expect } = require('chai');
const { BUDGETS, measureGzipped } = require('../support/budgets');
const { createProject } = require('../support/project');
const BUNDLERS = require('./bundlers');
const { installed } = require('./tools');

for (const bundler of ['Rollup', 'Vite', 'webpack']) {
  describe(`a bundle for a browser, from ${bundler}`, () => {
    for (const { title, source, kilobytes } of BUDGETS) {
      it(`runs, and has ${kilobytes} kB at most, for ${title}`, async () => {
        const project = createProject().write({
          'main.mjs': `${source} try { used[0](0); } catch ({ name }) { console.log(name); }`,
        });
        const options = { platform: 'browser', format: 'iife', minify: true, file: 'app.js' };
        await BUNDLERS[bundler](project, options);
        // Rollup does not minify. Its official plugin for that uses Terser, so we do the same.
        const built = project.read('out/app.js');
        const text =
          bundler === 'Rollup' ? (await require(installed('terser')).minify(built)).code : built;
        expect(project.node(['out/app.js'])).to.equal('AssertionError');
        expect(measureGzipped(text)).to.be.at.most(kilobytes * 1000);
      });
    }
  });
}
