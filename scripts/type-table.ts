// Writes docs/types.md from the catalogue's entries and their comments. `--check` only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { readCatalogue } from './catalogue';

const PAGE = 'docs/types.md';

const INTRODUCTION = `<!-- Generated from src/library/catalogue by "npm run docs". -->

# Built-in types

Each type has [four forms](reference.md#type-assertions), a predicate, a negation and a name in \
[specs](specs.md). A value from another realm (\`node:vm\`, Jest, an iframe) counts as what it is, \
and a forged \`Symbol.toStringTag\` fools nothing. No check throws, whatever it is given, and text \
checks take time linear in the length.

A map, a set, a weak collection, a date or a web object counts if it works as one: its class or its \
tag has the name, it has the main methods, and its own \`size\`, \`getTime\` or the like answers. So \
subclasses, Immer's drafts, Vue's proxies, fake timers and jsdom count, and every check reads them \
through their own methods, as your program does. A tag alone, \`Object.create(Map.prototype)\` and an \
unrelated class of the same name do not count. As in assert-plus, \`date\` also takes whatever is \
\`instanceof Date\`.
`;

const rows = readCatalogue();

function sectionOf(family: string): string {
  const lines = rows
    .filter((row) => row.family === family)
    .map(({ name, rule }) => `| \`${name}\` | ${rule.replaceAll('|', '\\|')} |`);
  const title = family.replace(/^./, (letter) => letter.toUpperCase());
  return `## ${title}\n\n| Type | What passes |\n| --- | --- |\n${lines.join('\n')}\n`;
}

async function main(): Promise<void> {
  const families = [...new Set(rows.map((row) => row.family))];
  const text = [INTRODUCTION, ...families.map(sectionOf)].join('\n');
  const page = await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });
  if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
  else if (readFileSync(PAGE, 'utf8') !== page) throw new Error(`${PAGE} is stale: npm run docs`);
}

void main();
