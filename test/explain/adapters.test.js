// The loaders and the Jest transformer, called as their hosts call them. test/platforms has the real hosts.
const { compileFunction } = require('node:vm');
const { createRequire } = require('node:module');
const { createTransformer } = require('assert-prime/explain/jest');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { expectFailure } = require('../support/outcome');
const { Project } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');

const WRITTEN =
  "import { ok } from 'node:assert';\nenum Level { Low }\nlet n: number = 0;\nok(n++ > Level.Low);\nconsole.log(n);";
const COMPILE = { loader: 'ts', format: 'cjs', sourcemap: true, sourcefile: 'a.ts' };

describe('a tool that runs after a compiler', () => {
  let project;
  before(() => {
    project = new Project().link('esbuild').write({
      'a.ts': WRITTEN,
      'first.js': `exports.createTransformer = (options) => ({
        getCacheKey: () => process.env.FIRST_KEY,
        process: (source) => require('esbuild').transformSync(source, options),
      });`,
    });
  });
  const runForMessage = (code) =>
    expectFailure(() => compileFunction(code, ['require'])(createRequire(project.path('a.ts'))))
      .message;

  function runLoader(tool, name, code, map, options = { modules: ['node:assert'] }) {
    const result = { warnings: [] };
    const context = {
      resourcePath: project.path(name),
      getOptions: () => options,
      emitWarning: ({ message }) => result.warnings.push(message),
      callback: (_error, text, composed) => Object.assign(result, { code: text, map: composed }),
    };
    require(`assert-prime/${tool}/loader`).call(context, code, map);
    return result;
  }

  it('quotes the code as it was written, as a loader', () => {
    const { code, map } = esbuild.transformSync(WRITTEN, COMPILE);
    const [stripped, explained] = ['strip', 'explain'].map((tool) =>
      runLoader(tool, 'a.ts', code, map),
    );
    expect(stripped.warnings.join()).to.include('a.ts:4: a removed assertion');
    expect(runForMessage(explained.code)).to.include('ok(n++ > Level.Low)\n    n++  0\n');
    for (const each of [stripped, explained])
      expect(findOriginalPosition('console.log', each.code, each.map).line).to.equal(5);
  });

  it('warns if it must strip a file that has been explained', () => {
    const { code } = runLoader(
      'explain',
      'b.js',
      "import assert from 'node:assert'; assert(a > 1);",
    );
    expect(runLoader('strip', 'b.js', code).warnings.join()).to.include(
      'List strip before explain',
    );
  });

  it('passes on a file that it must not change, as a loader', () => {
    expect(runLoader('strip', 'node_modules/a/a.ts', WRITTEN, 'map')).to.eql({
      code: WRITTEN,
      map: 'map',
      warnings: [],
    });
    const broken = runLoader('strip', 'b.js', "require('node:assert')(");
    expect(broken.warnings.join()).to.include('skips this file');
    expect(() => runLoader('explain', 'a.ts', '', null, { reveal: 1 })).to.throw(
      TypeError,
      'options.reveal',
    );
  });

  it("takes a file with a query or a fragment as Rollup's plugin, and requires the runtime by path only if Rollup follows `require`", () => {
    const plugin = require('assert-prime/explain').rollup();
    const transform = plugin.transform.handler ?? plugin.transform;
    const transformId = (id, plugins = []) => {
      plugin.buildStart({ plugins });
      return transform.call({}, "const assert = require('assert'); assert(a);", project.path(id))
        ?.code;
    };
    expect(transformId('b.js?v=1')).to.include('require("assert-prime/explain/runtime")');
    // On Windows, the path is absolute if the project is on another drive than the checkout.
    expect(transformId('b.js', [{ name: 'commonjs' }])).to.match(
      /require\("(?:\.\.|\w:)\/.*explain-runtime\.js"\)/,
    );
    expect(transformId('b.js#x')).to.equal(transformId('b.js'));
    expect([transformId('b.css'), transformId('node_modules/b/b.js')]).to.eql([
      undefined,
      undefined,
    ]);
  });

  it("chooses the language from a module's id and type, as Vite's and Rolldown's plugin", () => {
    const script = "import { ok } from 'assert-prime'; ok(cost() as 1);";
    const component = `<script lang="ts">${script}</script>`;
    for (const bundler of ['vite', 'rolldown']) {
      const { transform } = require('assert-prime/strip')[bundler]();
      const isStripped = (code, id, moduleType) =>
        transform.call({ warn() {} }, code, project.path(id), { moduleType }) !== undefined;
      expect(isStripped(script, 'b.js', 'ts')).to.equal(true);
      expect(isStripped(script, 'b.js', 'js')).to.equal(false);
      expect(isStripped(script, 'b.ts', 'text')).to.equal(false);
      expect(isStripped(script, 'b.vue?vue&lang.ts')).to.equal(true);
      expect(isStripped(component, 'b.vue')).to.equal(true);
      expect(isStripped(component, 'b.vue?raw')).to.equal(false);
    }
  });

  it("asks Vite where an alias leads, and finds the listed file from Vite's root", async () => {
    const plugin = require('assert-prime/strip').vite({ modules: ['./a.js'] });
    plugin.configResolved({ root: project.folder });
    const watched = [];
    const context = {
      resolve: async () => ({ id: project.path('a.ts') }),
      addWatchFile: (path) => watched.push(path),
    };
    const source = "import assert from '@/a'; assert(cost());";
    const { code } = await plugin.transform.call(context, source, project.path('b.js'));
    expect([code.includes('cost'), watched]).to.eql([false, [project.path('a.ts')]]);
  });

  const transformerWith = (more) =>
    createTransformer({ transformer: [project.path('first.js'), COMPILE], ...more });
  const FROM_JEST = { config: {}, configString: '' };

  it('explains for Jest, unless Jest mocks every module', () => {
    const { code, map } = transformerWith().process(WRITTEN, project.path('a.ts'), FROM_JEST);
    expect(runForMessage(code)).to.include('ok(n++ > Level.Low)\n');
    expect(findOriginalPosition('console.log', code, map)).to.include({ source: 'a.ts', line: 5 });
    const mocked = transformerWith().process(WRITTEN, project.path('a.ts'), {
      config: { automock: true },
    });
    expect(mocked.code).not.to.include('explain-runtime');
  });

  it("finds Jest's first transformer from rootDir, and waits for an asynchronous one", async () => {
    project.write({
      'late.js': `exports.createTransformer = async () => ({
        canInstrument: true,
        getCacheKeyAsync: async () => 'key',
        processAsync: async (source) => require('esbuild').transform(source, ${JSON.stringify(COMPILE)}),
      });`,
    });
    const file = [WRITTEN, project.path('a.ts'), { config: { rootDir: project.folder } }];
    const relative = createTransformer({ transformer: ['<rootDir>/first.js', COMPILE] });
    expect(runForMessage(relative.process(...file).code)).to.include('n++  0');

    const late = await createTransformer({ transformer: project.path('late.js') });
    expect(await late.getCacheKeyAsync(...file)).to.match(/^\w{64}$/);
    expect(runForMessage((await late.processAsync(...file)).code)).to.include('n++  0');
    expect(late.canInstrument).to.equal(true);
    expect(() => late.process(...file)).to.throw(TypeError, 'a synchronous transformer');

    project.write({ 'awaiting.mjs': "export default await import('./late.js');" });
    const awaiting = await createTransformer({ transformer: project.path('awaiting.mjs') });
    expect(awaiting.canInstrument).to.equal(true);

    const processWith = (transformer) => () => createTransformer({ transformer }).process(...file);
    expect(processWith('<rootDir>/late.js')).to.throw(`absolute path: ${project.path('late.js')}`);
    expect(processWith('./missing.js')).to.throw('Cannot find the transformer "./missing.js"');
  });

  it("answers Jest's asynchronous calls with a first transformer that is synchronous", async () => {
    const [transformer, file] = [transformerWith(), [WRITTEN, project.path('a.ts'), FROM_JEST]];
    expect(await transformer.getCacheKeyAsync(...file)).to.equal(transformer.getCacheKey(...file));
    expect(await transformer.processAsync(...file)).to.eql(transformer.process(...file));
  });

  it('gives Jest a new key for anything that changes the output', () => {
    const getKey = (options, source = '', given) =>
      transformerWith(options).getCacheKey(source, 'a.ts', { ...FROM_JEST, ...given });
    const keys = [
      getKey(),
      getKey({ reveal: false }),
      getKey({}, 'a'),
      getKey({}, '', { instrument: true }),
    ];
    process.env.FIRST_KEY = 'other';
    keys.push(getKey());
    delete process.env.FIRST_KEY;
    expect(new Set([...keys, getKey()]).size).to.equal(5);
    expect(() => createTransformer({ transformer: 'chai' })).to.throw(TypeError, '"transformer"');
  });
});
