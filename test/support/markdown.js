// Reads code examples and tables from the docs, so that tests can check them.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('./project');

const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/**
 * Lists the code blocks of a page, or of one of its sections. If a block starts with a comment such
 * as `// src/app.ts`, that is its `file`.
 */
function listCodeBlocks(page, heading) {
  const text = heading ? readSection(page, heading) : readPage(page);
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^\/\/ ([\w./-]+\.m?[jt]s)\n/.exec(code)?.[1],
  }));
}

const readSection = (page, heading) =>
  readPage(page)
    .split('\n## ')
    .find((section) => section.startsWith(`${heading}\n`));

/** Lists the cells of each table row in a text, leaving out the header rows. */
const listTableRows = (text) =>
  [...text.matchAll(/^\| (?!-)(.+?) +\|$(?!\n\| -)/gm)].map(([, row]) =>
    row.split(/ +\| /).map((cell) => cell.replaceAll('\\|', '|')),
  );

module.exports = { readPage, listCodeBlocks, readSection, listTableRows };
