const { existsSync, readdirSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { expect } = require('chai');
const { version } = require('../../package.json');
const { attempt, run, runNpm } = require('../support/child');
const { typeNames } = require('../support/fixtures');
const { listCodeBlocks, readPage, listTableRows } = require('../support/markdown');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { compile } = require('../types/compile');
const { followSteps } = require('./follow-steps');
const { countClaims, toProgram } = require('./run-example');

const PAGES = [
  ...readdirSync(ROOT).filter((name) => name.endsWith('.md')),
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
];
const listExamples = (page, wanted) =>
  listCodeBlocks(page).filter(({ language, file }) => language === wanted && !file);

const listRunnableExamples = (page) => [
  ...listExamples(page, 'js'),
  ...listExamples(page, 'ts').filter(({ code }) => countClaims(code) > 0),
];

describe('the docs', () => {
  let examples;
  before(() => (examples = createProject('chai', 'yup', 'zod', ...TOOL_PEERS)));

  // A block that starts with a file name belongs to a guide's steps or to a tool's configuration.
  // The tests of those run it.
  for (const page of PAGES.filter((name) => listRunnableExamples(name).length > 0)) {
    it(`have examples that do what they say, in ${page}`, () => {
      for (const { code } of listRunnableExamples(page)) {
        const checked = examples.write({ 'example.js': toProgram(code) }).node(['example.js']);
        expect(Number(checked), code).to.equal(countClaims(code));
      }
    });
  }

  it('have TypeScript examples that compile', () => {
    // Each page gets a folder, so that its files can import each other. If a page shows two
    // versions of a file, the earlier one is compiled under another name.
    const sources = {};
    for (const page of PAGES) {
      const blocks = listCodeBlocks(page).filter(({ language }) => language === 'ts');
      for (const [index, { code, file }] of blocks.entries()) {
        const isLatest = file && blocks.findLastIndex((block) => block.file === file) === index;
        // Each file is also compiled as CommonJS, which has no top-level `await`.
        const source = code.replace(/^await /gm, 'void ');
        sources[`${page}/${isLatest ? file.replace(/\.ts$/, '') : index}`] = source;
      }
    }
    const paths = { 'shop-kit': ['./docs/custom-types.md/shop-kit/index.cts'] };
    // test/types checks the declarations themselves, which is slow.
    const { status, output } = compile({ sources, options: { paths, skipLibCheck: true } });
    expect(status, output).to.equal(0);
  });

  // test/platforms/recipes.test.js follows the steps that need slower tools.
  for (const [page, heading] of [
    ['README.md'],
    ['docs/production.md', 'A worked example'],
    ['docs/production.md', 'Keep the checks that guard input'],
  ]) {
    it(`have commands that print what they show, in ${heading ?? page}`, () => {
      followSteps(createProject('esbuild', ...TOOL_PEERS), listCodeBlocks(page, heading));
    });
  }

  it('have a row for every type', () => {
    const rows = listTableRows(readPage('docs/types.md')).map(([name]) => name.replaceAll('`', ''));
    expect(rows).to.have.members(typeNames);
  });

  it('link only to pages and headings that exist', () => {
    const listAnchors = (page) =>
      [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const page of PAGES) {
      for (const [, path, anchor] of readPage(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        expect(existsSync(join(ROOT, target)), `${target} in ${page}`).to.equal(true);
        if (anchor) expect(listAnchors(target), `a link in ${page}`).to.include(anchor);
      }
    }
  });

  it('name only files that exist, in the page for developers', () => {
    const files = ['src', 'types', 'scripts', 'bench']
      .map((folder) => [folder, readdirSync(join(ROOT, folder), { recursive: true })])
      .flatMap(([folder, names]) => names.map((name) => join(ROOT, folder, name)));
    const named = readPage('docs/developing.md').match(/[\w/-]+\/[\w.-]+\.[jt]s\b/g);
    const missing = named.filter(
      (path) =>
        !existsSync(join(ROOT, path)) && !files.some((file) => file.endsWith(join('/', path))),
    );
    expect(missing).to.eql([]);
  });

  it('name the tarball of this version', () => {
    const named = PAGES.flatMap((page) => readPage(page).match(/assert-prime-\S+\.tgz/g) ?? []);
    expect([...new Set(named)]).to.eql([`assert-prime-${version}.tgz`]);
  });

  it('show what an explained failure prints', () => {
    const [command, ...printed] = listExamples('README.md', 'text')[0].code.split('\n');
    const project = createProject(...TOOL_PEERS).write({
      'order.js': `const assert = require('node:assert'), order = { items: ['a', 'b', 'c'] }, limit = 2;\n${printed[2]}`,
    });
    const { stderr } = attempt(process.execPath, command.split(' ').slice(2), {
      cwd: project.folder,
    });
    expect(stderr).to.include(printed.join('\n'));
  });

  it('show how an explanation describes a difference', () => {
    const [{ code }] = listExamples('docs/explain.md', 'text');
    const project = createProject(...TOOL_PEERS).write({
      'a.js': `const assert = require('node:assert'), order = { lines: [{ price: 499 }] }, saved = [{ price: 599 }];\n${code.split('\n')[0]}`,
    });
    const args = ['--import', 'assert-prime/explain/register', 'a.js'];
    expect(attempt(process.execPath, args, { cwd: project.folder }).stderr).to.include(code);
  });

  it('are right that explaining changes a generated message, and not one that was given', () => {
    const project = createProject(...TOOL_PEERS).write({
      'a.js': `const assert = require('node:assert'), count = 0;
        try { assert(count > 0); } catch (error) { console.log(JSON.stringify(error.message)); }
        try { assert(count > 0, 'mine'); } catch (error) { console.log(error.message); }`,
    });
    const [plain, explained] = [[], ['--import', 'assert-prime/explain/register']].map((flags) =>
      project.node([...flags, 'a.js']).split('\n'),
    );
    expect(explained[0]).to.not.equal(plain[0]);
    expect([plain[1], explained[1]]).to.eql(['mine', 'mine']);
  });

  it('are right about how invariant differs from tiny-invariant', () => {
    const program = `for (const invariant of [require('tiny-invariant'), require('assert-prime').invariant])
      try { invariant(false, 'no room'); } catch (error) { console.log(error.name, error.message); }`;
    const runIn = (NODE_ENV) =>
      run(process.execPath, ['-e', program], { cwd: ROOT, env: { NODE_ENV } }).split('\n');
    expect(runIn('test')).to.eql(['Error Invariant failed: no room', 'AssertionError no room']);
    expect(runIn('production')).to.eql(['Error Invariant failed', 'AssertionError no room']);
  });

  it('name an example that runs with assertions on, and then off', () => {
    expect(readPage('README.md')).to.include('npm run example');
    expect(runNpm(['run', '--silent', 'example'], { cwd: ROOT })).to.match(
      /Assertions are on.*total: 1749.*refused: order\.prices.*Assertions are off.*total: NaN/s,
    );
  });
});
