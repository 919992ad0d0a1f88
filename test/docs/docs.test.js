const { existsSync, readdirSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { expect } = require('chai');
const { attempt, run } = require('../support/child');
const { typeNames } = require('../support/fixtures');
const { listCodeBlocks, readPage, listTableRows } = require('../support/markdown');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { compile } = require('../types/compile');
const { countClaims, toProgram } = require('./run-example');

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const listExamples = (page, wanted) =>
  listCodeBlocks(page).filter(({ language, file }) => language === wanted && !file);

describe('the docs', () => {
  // A block that starts with a file name is a bundler's configuration. The platform tests use
  // those.
  for (const page of PAGES.filter((name) => listExamples(name, 'js').length > 0)) {
    it(`have examples that do what they say, in ${page}`, () => {
      const project = createProject('chai', 'zod', ...TOOL_PEERS);
      for (const { code } of listExamples(page, 'js')) {
        const checked = project.write({ 'example.js': toProgram(code) }).node(['example.js']);
        expect(Number(checked), code).to.equal(countClaims(code));
      }
    });
  }

  it('have TypeScript examples that compile', () => {
    const blocks = PAGES.flatMap((page) => listExamples(page, 'ts'));
    expect(blocks).to.not.eql([]);
    const { status, output } = compile({ sources: blocks.map(({ code }) => code) });
    expect(status, output).to.equal(0);
  });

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

  it('name only tests that exist', () => {
    const named = readPage('docs/platforms.md').match(/[\w-]+\.test\.js/g);
    expect(named.filter((file) => !existsSync(join(ROOT, 'test/platforms', file)))).to.eql([]);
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

  it('show what the example prints', () => {
    const { code } = listExamples('README.md', 'text').at(-1);
    expect(run('npm', ['run', '--silent', 'example'], { cwd: ROOT })).to.equal(code.trim());
  });
});
