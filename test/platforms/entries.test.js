// Loads every entry point with both `import` and `require`, under each runtime, each bundler and
// each set of export conditions.
const { runInNewContext } = require('node:vm');
const { expect } = require('chai');
const { run } = require('../support/child');
const { createProject, Project } = require('../support/project');
const BUNDLERS = require('./bundlers');
const { installed, node, RUNTIMES, withViteServer } = require('./tools');

const ENTRIES = ['assert-prime', 'assert-prime/strict', 'assert-prime/core'];

const SOURCES = {
  'required.cjs': `module.exports = [${ENTRIES.map((entry) => `require('${entry}')`)}, require('assert-prime/cast').to];`,
  'main.mjs': `import required from './required.cjs';
    import assert, { string } from 'assert-prime';
    import strict from 'assert-prime/strict';
    import core from 'assert-prime/core';
    import { to } from 'assert-prime/cast';
    const getThrownMessage = (action) => { try { action(); } catch (error) { return String(error); } };
    for (const each of [required[0], required[2]]) each.register(null, { big: { check: (n) => n > 9 } });
    string('a');
    assert.partialDeepStrictEqual({ a: [1, 2] }, { a: [2] });
    console.log(JSON.stringify([
      [assert, strict, core, to].map((each, index) => each === required[index]),
      [strict, core].map((each) => getThrownMessage(() => each.arrayOfBig([10, 1], 'sizes'))),
      getThrownMessage(() => assert.deepEqual([1], [2], 'plain')),
    ]));`,
};

const EXPECTED = [
  [true, true, true, true],
  Array(2).fill(
    'AssertionError [ERR_ASSERTION]: sizes ([big]) is required; received number 1 at sizes[1]',
  ),
  'AssertionError [ERR_ASSERTION]: plain',
];

const runDirectly =
  (getCommand, ...flags) =>
  (project) => {
    const [command, ...args] = getCommand();
    return [run(command, [...args, ...flags, 'main.mjs'], { cwd: project.folder })];
  };

// The bundle runs in a folder without node_modules, so it works only if it contains the library.
function runOnNode(project, file) {
  const alone = new Project().copy(project.path('out'), '.');
  return [18, 26].map((version) => run(node(version), [alone.path(file)]));
}

function runWithoutGlobals(project, file) {
  const printed = [];
  const context = { console: { log: (text) => printed.push(text) } };
  runInNewContext(project.read(`out/${file}`), context, {
    contextCodeGeneration: { strings: false },
  });
  return printed;
}

const bundleAndRun = (bundler, options) => async (project) => {
  const file = options.format === 'esm' ? 'app.mjs' : 'app.cjs';
  await BUNDLERS[bundler](project, { ...options, file });
  return (options.format === 'iife' ? runWithoutGlobals : runOnNode)(project, file);
};

async function traceAndRun(project) {
  const { nodeFileTrace } = require(installed('@vercel', 'nft'));
  const { fileList } = await nodeFileTrace([project.path('main.mjs')], { base: project.folder });
  const copy = new Project();
  for (const file of fileList) copy.write({ [file]: project.read(file) });
  return [copy.node(['main.mjs'])];
}

const TOOLS = {
  '@vercel/nft': traceAndRun,
  'node -C module': runDirectly(RUNTIMES['Node 18'], '-C', 'module'),
  'node -C module --no-addons': runDirectly(RUNTIMES['Node 26'], '-C', 'module', '--no-addons'),
  'node -C browser --no-addons': runDirectly(RUNTIMES['Node 26'], '-C', 'browser', '--no-addons'),
  ...Object.fromEntries(
    Object.entries(RUNTIMES).map(([name, getCommand]) => [name, runDirectly(getCommand)]),
  ),
};
const addBundle = (bundler, options) =>
  (TOOLS[`${bundler} ${JSON.stringify(options)}`] = bundleAndRun(bundler, options));

for (const bundler of Object.keys(BUNDLERS)) {
  for (const minify of /Rollup|Bun/.test(bundler) ? [false] : [false, true]) {
    addBundle(bundler, { platform: 'node', format: 'esm', minify });
    addBundle(bundler, { platform: 'node', format: 'cjs', minify });
    addBundle(bundler, { platform: 'browser', format: 'iife', minify });
  }
}
addBundle('esbuild', { platform: 'node', format: 'esm', conditions: ['production'] });
addBundle('esbuild', {
  platform: 'browser',
  format: 'iife',
  conditions: ['workerd', 'worker', 'browser'],
});
addBundle('esbuild', { platform: 'neutral', format: 'iife' });
addBundle('esbuild', { platform: 'neutral', format: 'esm' });

describe('each entry point is one working instance', () => {
  for (const [title, runWith] of Object.entries(TOOLS)) {
    it(`under ${title}`, async () => {
      const printed = await runWith(createProject().write(SOURCES));
      expect(printed).to.not.eql([]);
      for (const text of printed) expect(JSON.parse(text)).to.eql(EXPECTED);
    });
  }
});

describe('a tool for Node that accepts only ES modules', () => {
  const createEsmProject = () =>
    createProject().write({
      'main.mjs': `import node from 'node:assert'; import assert, { port } from 'assert-prime';
        import strict from 'assert-prime/strict'; import core from 'assert-prime/core';
        export const found = [assert.equal === node.equal, strict === assert.strict, port === assert.port, core.is.port(1)];
        if (!import.meta.env) console.log(found.join());`,
    });

  it('gets the library in Rollup with no CommonJS plugin', async () => {
    const project = createEsmProject();
    await BUNDLERS.Rollup(project, {
      platform: 'node',
      format: 'esm',
      file: 'app.mjs',
      isPlain: true,
    });
    expect(runOnNode(project, 'app.mjs')).to.eql(Array(2).fill('true,true,true,true'));
  });

  it("gets the library in Vite's ssrLoadModule with ssr.noExternal", async () => {
    const { found } = await withViteServer(
      createEsmProject(),
      { ssr: { noExternal: true } },
      (server) => server.ssrLoadModule('/main.mjs'),
    );
    expect(found).to.eql([true, true, true, true]);
  });
});
