const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('./project');

const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A page's fenced blocks. One that starts with a file name in a comment has that as its `file`. */
const blocksOf = (page) =>
  [...readPage(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^\/\/ ([\w.]+\.m?js)\n/.exec(code)?.[1],
  }));

const sectionOf = (page, heading) =>
  readPage(page)
    .split('\n## ')
    .find((section) => section.startsWith(`${heading}\n`));

/** The cells of each row of the tables in a text, without the header rows. */
const rowsOf = (text) =>
  [...text.matchAll(/^\| (?!-)(.+?) +\|$(?!\n\| -)/gm)].map(([, row]) =>
    row.split(/ +\| /).map((cell) => cell.replaceAll('\\|', '|')),
  );

module.exports = { readPage, blocksOf, sectionOf, rowsOf };
