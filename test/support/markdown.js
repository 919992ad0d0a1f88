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

module.exports = { readPage, blocksOf };
