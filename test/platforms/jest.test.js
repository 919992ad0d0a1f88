const { expect } = require('chai');
const fc = require('fast-check');
const { fileOf, statement } = require('../explain/programs');
const { attempt } = require('../support/child');
const { listCodeBlocks } = require('../support/markdown');
const { createProject, TOOL_PEERS } = require('../support/project');
const { installed } = require('./tools');

const OURS = 'assert-prime/explain/jest';
const TS_JEST = [
  'ts-jest',
  {
    tsconfig: { strict: true, esModuleInterop: true, types: ['node'], ignoreDeprecations: '6.0' },
    diagnostics: true,
  },
];

const createCart = (header, type = '') => `${header}
export const check = (items${type}, limit = 1) => {
  assert(items.length > 5 || items.length < limit);
};
export const pass = (items${type}) => assert.ok(items && items.length, 'mine');
export function count(items${type}) {
  assert.equal(items.length, 3);
}
`;

const TESTS = `const { check, count, pass } = require('./cart');
it('checks', () => { pass([1]); check(['a', 'b']); });
it('counts', () => count(['c']));
it('has a message', () => pass([]));
it('runs', async () => { require('./generated.js'); await new Promise((resolve) => setTimeout(resolve, 200)); });`;

function createProjectWith(files) {
  const project = createProject(...TOOL_PEERS, 'typescript', '@types/node').write({
    'cart.test.js': TESTS,
    'generated.js': fileOf(
      "const assert = require('node:assert');",
      fc.sample(statement, { seed: 5, numRuns: 40 }),
    ),
    'babel.config.json': {
      presets: [[installed('@babel', 'preset-env'), { targets: { node: 'current' } }]],
    },
    ...files,
  });
  return project.link('ts-jest', installed('ts-jest'));
}

function runJest(project, transform, ...flags) {
  const args = [
    installed('jest', 'bin', 'jest.js'),
    `--cacheDirectory=${project.path('cache')}`,
    ...flags,
  ];
  project.write({ 'jest.config.json': { transform, coverageReporters: ['json-summary'] } });
  const { stdout, stderr } = attempt(process.execPath, args, { cwd: project.folder });
  return stdout + stderr;
}

const ROWS = [
  /items\.length < limit\)\n +items\.length +2\n +items +\[ 'a', 'b' \]\n +limit +1\n/,
  /assert\.equal\(items\.length, 3\)\n +items\.length +1\n +items +\[ 'c' \]\n/,
  /assert\.ok\(items && items\.length\)\n +items +\[\]\n +items\.length +0\n/,
];

describe('the Jest transformer', () => {
  const setUps = {
    'babel-jest': [
      { 'cart.js': createCart("import assert from 'assert-prime';") },
      { '\\.js$': installed('babel-jest') },
      { '\\.js$': OURS },
    ],
    'ts-jest': [
      { 'cart.ts': createCart("import assert from 'node:assert';", ': unknown[]') },
      { '\\.ts$': TS_JEST },
      { '\\.ts$': [OURS, { transformer: TS_JEST }] },
    ],
  };

  for (const [name, [files, ...transforms]] of Object.entries(setUps)) {
    for (const provider of ['babel', 'v8']) {
      it(`explains after ${name}, with the same stack lines and ${provider} coverage`, () => {
        const project = createProjectWith(files);
        const [plain, explained] = transforms.map((transform) => {
          const output = runJest(
            project,
            transform,
            '--coverage',
            `--coverageProvider=${provider}`,
          );
          const facts = [
            output.match(/cart(\.test)?\.[jt]s:\d+:\d+/g),
            output.match(/^ *\[".*/m)?.[0],
            output.match(/^Tests:.*/m)?.[0],
          ];
          return {
            output,
            facts,
            coverage: JSON.parse(project.read('coverage/coverage-summary.json')),
          };
        });
        for (const row of ROWS) expect(explained.output, explained.output).to.match(row);
        expect(plain.facts[2], plain.output).to.include('3 failed, 1 passed');
        expect(explained.facts).to.eql(plain.facts);
        expect(explained.coverage).to.eql(plain.coverage);
        expect(plain.coverage.total.branches.total).to.be.above(3);
      });
    }
  }

  it('is run again when the source or an option changes', () => {
    const project = createProjectWith({
      'cart.js': createCart("import assert from 'assert-prime';"),
    });
    const { code } = listCodeBlocks('docs/set-up.md').find(({ file }) => file === 'jest.config.js');
    const { transform } = require(project.write({ 'docs.js': code }).path('docs.js'));
    expect(runJest(project, transform)).to.match(ROWS[0]);
    const hidden = runJest(project, { '\\.js$': [OURS, { reveal: false }] });
    expect(hidden)
      .to.match(/items +array of length 2/)
      .and.not.match(ROWS[0]);
    project.write({ 'cart.js': project.read('cart.js').replace('> 5', '> 77') });
    expect(runJest(project, { '\\.js$': OURS })).to.match(
      /> 77 \|\| items\.length < limit\)\n +items\.length +2/,
    );
  });

  const FAILING = "const assert = require('assert'); it('a', () => { assert(MARK > 2); });";
  const OWN = "{ process: (code) => ({ code: code.replace('MARK', '[].length') }) }";
  const ASYNC = `exports.createTransformer = async () => (${OWN});`;
  const EXPLAINED = /MARK +0\n/;
  const transformWith = (transformer) => ({ '\\.js$': [OURS, { transformer }] });

  function runProjects(project, ...projects) {
    project.write({ 'jest.config.json': { projects } });
    const args = [installed('jest', 'bin', 'jest.js'), '--no-cache'];
    return attempt(process.execPath, args, { cwd: project.folder }).stderr;
  }

  it('finds the first transformer from the rootDir of each project', () => {
    const project = createProject(...TOOL_PEERS).write({
      'a/a.test.js': FAILING,
      'a/own.js': `module.exports = ${OWN};`,
      'b/b.test.js': FAILING.replace('> 2', '> 3'),
      'b/node_modules/only-here/index.js': `module.exports = ${OWN};`,
    });
    const output = runProjects(
      project,
      { rootDir: 'a', transform: transformWith('<rootDir>/own.js') },
      { rootDir: 'b', transform: transformWith('only-here') },
    );
    expect(output.match(new RegExp(EXPLAINED, 'g')), output).to.have.length.of.at.least(2);
  });

  it('waits for a first transformer that is created asynchronously', () => {
    const project = createProject(...TOOL_PEERS).write({ 'a.test.js': FAILING, 'own.js': ASYNC });
    expect(runJest(project, transformWith('<rootDir>/own.js'))).to.match(EXPLAINED);
  });

  it('matches a listed file from rootDir', () => {
    const project = createProject(...TOOL_PEERS).write({
      'a/assert.js': "module.exports = require('node:assert');",
      'a/test/a.test.js': FAILING.replace("'assert'", "'../assert'").replace(
        'it(',
        'const MARK = 0; it(',
      ),
    });
    const transform = { '\\.js$': [OURS, { modules: ['./assert.js'] }] };
    expect(runProjects(project, { rootDir: 'a', transform })).to.match(EXPLAINED);
  });

  it('explains ES modules', () => {
    const project = createProjectWith({
      'a.test.mjs':
        "import assert from 'node:assert'; it('a', () => { const n = 1; assert(n > 2); });",
    });
    project.write({
      'jest.config.json': { transform: { '\\.mjs$': OURS }, testMatch: ['**/a.test.mjs'] },
    });
    const args = ['--experimental-vm-modules', installed('jest', 'bin', 'jest.js'), '--no-cache'];
    expect(attempt(process.execPath, args, { cwd: project.folder }).stderr).to.match(
      /assert\(n > 2\)\n +n +1\n/,
    );
  });
});
