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
  const messageOf = (code) =>
    expectFailure(() => compileFunction(code, ['require'])(createRequire(project.path('a.ts'))))
      .message;

  function load(tool, name, code, map, options = { modules: ['node:assert'] }) {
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

  it('speaks, as a loader, of the code as it was written', () => {
    const { code, map } = esbuild.transformSync(WRITTEN, COMPILE);
    const [stripped, explained] = ['strip', 'explain'].map((tool) => load(tool, 'a.ts', code, map));
    expect(stripped.warnings.join()).to.include('a.ts:4: a removed assertion');
    expect(messageOf(explained.code)).to.include('ok(n++ > Level.Low)\n    n++  0\n');
    for (const each of [stripped, explained])
      expect(findOriginalPosition('console.log', each.code, each.map).line).to.equal(5);
  });

  it('passes on, as a loader, what is not for it', () => {
    expect(load('strip', 'node_modules/a/a.ts', WRITTEN, 'map')).to.eql({
      code: WRITTEN,
      map: 'map',
      warnings: [],
    });
    const broken = load('strip', 'b.js', "require('node:assert')(");
    expect(broken.warnings.join()).to.include('skips this file');
    expect(() => load('explain', 'a.ts', '', null, { reveal: 1 })).to.throw(
      TypeError,
      'options.reveal',
    );
  });

  it("speaks, as Rollup's plugin, of a file with a query, and leaves `require` to a bundle that follows it", () => {
    const plugin = require('assert-prime/explain').rollup();
    const transform = plugin.transform.handler ?? plugin.transform;
    const codeOf = (id, plugins = []) => {
      plugin.buildStart({ plugins });
      return transform.call({}, "const assert = require('assert'); assert(a);", project.path(id))
        ?.code;
    };
    expect(codeOf('b.js?v=1')).to.include('require("assert-prime/explain/runtime")');
    expect(codeOf('b.js', [{ name: 'commonjs' }])).to.match(
      /require\("\.\..*explain-runtime\.js"\)/,
    );
    expect([codeOf('b.css'), codeOf('node_modules/b/b.js')]).to.eql([undefined, undefined]);
  });

  const transformerOf = (more) =>
    createTransformer({ transformer: [project.path('first.js'), COMPILE], ...more });
  const GIVEN = { config: {}, configString: '' };

  it('explains for Jest, unless Jest mocks every module', () => {
    const { code, map } = transformerOf().process(WRITTEN, project.path('a.ts'), GIVEN);
    expect(messageOf(code)).to.include('ok(n++ > Level.Low)\n');
    expect(findOriginalPosition('console.log', code, map)).to.include({ source: 'a.ts', line: 5 });
    const mocked = transformerOf().process(WRITTEN, project.path('a.ts'), {
      config: { automock: true },
    });
    expect(mocked.code).not.to.include('explain-runtime');
  });

  it('gives Jest a new key for anything that changes the output', () => {
    const keyOf = (options, source = '', given) =>
      transformerOf(options).getCacheKey(source, 'a.ts', { ...GIVEN, ...given });
    const keys = [
      keyOf(),
      keyOf({ reveal: false }),
      keyOf({}, 'a'),
      keyOf({}, '', { instrument: true }),
    ];
    process.env.FIRST_KEY = 'other';
    keys.push(keyOf());
    delete process.env.FIRST_KEY;
    expect(new Set([...keys, keyOf()]).size).to.equal(5);
    expect(() => createTransformer({ transformer: 'chai' })).to.throw(TypeError, '"transformer"');
  });
});
