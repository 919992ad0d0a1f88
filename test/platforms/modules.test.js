// Which modules a build includes, and which of them the plugins change.
const { expect } = require('chai');
const { createProject, Project, ROOT, TOOL_PEERS } = require('../support/project');
const { BUILDS } = require('./builds');

/** A module that asserts. Its name shows in the bundle if it is included, and in the output if it runs. */
const createModule = (name, more = '') =>
  `import assert from 'assert-prime/core';\n${more}\nassert(Date.now() > 0);\nconsole.log('module:${name}');\n`;

const FILES = {
  'package.json': {
    browser: { './server.js': false, './store.js': './store.browser.js', 'server-only': false },
  },
  'main.js': createModule(
    'main',
    `import './server.js'; import './store.js'; import 'server-only'; import 'both';
    import { used } from './shelf/index.js'; console.log(used);`,
  ),
  'server.js': createModule('server'),
  'store.js': createModule('store'),
  'store.browser.js': createModule('store.browser'),
  'shelf/package.json': { sideEffects: false },
  'shelf/index.js': "export * from './used.js'; export * from './unused.js';",
  'shelf/used.js': createModule('used', 'export const used = [1];'),
  'shelf/unused.js': createModule('unused', 'export const unused = [2];'),
  'node_modules/server-only/index.js': createModule('server-only'),
  'node_modules/both/package.json': { exports: { browser: './web.js', default: './node.js' } },
  'node_modules/both/web.js': createModule('both.web'),
  'node_modules/both/node.js': createModule('both.node'),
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

    it(`are matched to a listed file through relative paths and aliases, in ${bundler}`, async () => {
      const asserting = (specifier, name) =>
        `import assert from '${specifier}'; try { globalThis.kept = assert.must(1); assert(globalThis.${name} > 1); } catch (error) { console.log(error.stack); }`;
      const project = createProject(...TOOL_PEERS).write({
        'main.js': "import './src/deep/a.js'; import './src/deep/b.js'; import './src/other/c.js';",
        'src/assert.js':
          "import base from 'assert-prime/core'; export default base.extend({ id: 'uint' });",
        'src/deep/a.js': asserting('../assert.js', 'relative'),
        'src/deep/b.js': asserting('checks', 'aliased'),
        'src/other/c.js': asserting('./assert.js', 'unlisted'),
        'src/other/assert.js': "export default { must() { throw new Error('other'); } };",
      });
      // Rollup has no root but the current folder.
      const modules = [bundler === 'rollup' ? project.path('src/assert.js') : './src/assert.js'];
      const buildWith = (tool) =>
        build(project, require(`${ROOT}/dist/${tool}.js`)[bundler]({ modules }), {
          alias: { checks: project.path('src/assert.js') },
        });
      expect(await buildWith('strip')).to.eql([]);
      expect(project.read('out/main.js'))
        .to.include('unlisted')
        .and.not.match(/relative|aliased|AssertionError/);
      await buildWith('explain');
      const explained = project
        .node(['out/main.js'])
        .match(/(?<=^ {4}globalThis\.)\w+(?= +undefined)/gm);
      expect(explained).to.eql(['relative', 'aliased']);
    });

    it(`include a listed file that was only asserted with, if it adds types, in ${bundler}`, async () => {
      const project = createProject(...TOOL_PEERS).write({
        'main.js': "import assert from './assert.js'; assert.id(-1); console.log('end');",
        'assert.js':
          "import base from 'assert-prime/core'; import { types } from 'types'; export default base.extend(types);",
      });
      const types = "export const types = { id: 'uint' };";
      const define = "import base from 'assert-prime/core'; base.define('coupon', 'string');";
      for (const code of [types, define + types]) {
        project.write({ 'types.js': code });
        const modules = [project.path('assert.js')];
        await build(project, require(`${ROOT}/dist/strip.js`)[bundler]({ modules }), {
          alias: { types: project.path('types.js') },
        });
        expect(project.node(['out/main.js'])).to.equal('end');
        expect(project.read('out/main.js').includes('AssertionError')).to.equal(code !== types);
        expect(project.read('out/main.js').includes('coupon')).to.equal(code !== types);
      }
    });

    it(`can be explained without depending on assert-prime, in ${bundler}`, async () => {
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
