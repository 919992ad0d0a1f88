// A plugin leaves its bundler's choice of modules as it was.
const { expect } = require('chai');
const { createProject, Project, ROOT, TOOL_PEERS } = require('../support/project');
const { BUILDS } = require('./builds');

/** A module that asserts, and that tells when it has been bundled and when it has run. */
const moduleOf = (name, more = '') =>
  `import assert from 'assert-prime/core';\n${more}\nassert(Date.now() > 0);\nconsole.log('module:${name}');\n`;

const FILES = {
  'package.json': {
    browser: { './server.js': false, './store.js': './store.browser.js', 'server-only': false },
  },
  'main.js': moduleOf(
    'main',
    `import './server.js'; import './store.js'; import 'server-only'; import 'both';
    import { used } from './shelf/index.js'; console.log(used);`,
  ),
  'server.js': moduleOf('server'),
  'store.js': moduleOf('store'),
  'store.browser.js': moduleOf('store.browser'),
  'shelf/package.json': { sideEffects: false },
  'shelf/index.js': "export * from './used.js'; export * from './unused.js';",
  'shelf/used.js': moduleOf('used', 'export const used = [1];'),
  'shelf/unused.js': moduleOf('unused', 'export const unused = [2];'),
  'node_modules/server-only/index.js': moduleOf('server-only'),
  'node_modules/both/package.json': { exports: { browser: './web.js', default: './node.js' } },
  'node_modules/both/web.js': moduleOf('both.web'),
  'node_modules/both/node.js': moduleOf('both.node'),
};

describe('the modules of a build', () => {
  for (const [bundler, build] of Object.entries(BUILDS)) {
    it(`are the same with and without each plugin, in ${bundler}`, async () => {
      const outcomes = [];
      for (const tool of [undefined, 'strip', 'explain']) {
        const project = createProject(...TOOL_PEERS).write(FILES);
        const plugins = tool && require(`${ROOT}/dist/${tool}.js`);
        await build(project, plugins?.[bundler]({ includeNodeModules: true }));
        const bundle = project.read('out/main.js');
        expect(
          bundle.includes('assert-prime.explaining') && bundle.includes('  assert(Date'),
        ).to.equal(tool === 'explain');
        expect(bundle.includes('Date.now()')).to.equal(tool !== 'strip');
        outcomes.push([bundle.match(/module:[\w.-]+/g).sort(), project.node(['out/main.js'])]);
      }
      expect(outcomes[0][0]).to.include('module:both.web').and.not.include('module:server');
      expect(outcomes.slice(1)).to.eql([outcomes[0], outcomes[0]]);
    });

    it(`need not depend on us to be explained, in ${bundler}`, async () => {
      const project = new Project().write({
        'main.js':
          "import assert from './check.js'; const n = 0; try { assert(n > 1); } catch (error) { console.log(error.stack); }",
        'check.js': "export default (value) => { if (!value) throw new Error('no'); };",
      });
      await build(
        project,
        require(`${ROOT}/dist/explain.js`)[bundler]({ modules: ['./check.js'] }),
      );
      expect(project.node(['out/main.js'])).to.include('assert(n > 1)\n    n  0');
    });
  }
});
