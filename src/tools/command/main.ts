// The command `assert-prime strip`, for projects that are built without a bundler.
import { parseArgs } from 'node:util';
import { ConfiguredTool } from '../rewrite/configured-tool';
import { createStripTool } from '../strip/tool';
import { splitModuleList } from '../trace/options';
import { requirePeers } from '../parse/peers';
import { planChange } from './change';
import { findFiles } from './files';
import { replaceFiles } from './replace';

const HELP = `Usage: assert-prime strip [options] <files or folders>

Removes assertions from JavaScript files, and updates their source maps.
The files are changed in place, so run this on your build output.

In a folder, it changes the .js, .cjs, .mjs and .jsx files. It does not enter
node_modules or follow symbolic links.

Options:
  --modules <names>  Also remove the assertions of these modules. Separate the
                     names with commas. A name that starts with ./ or ../ is
                     the path of a file, relative to the current folder.
  -h, --help         Show this text.

Examples:
  assert-prime strip dist
  assert-prime strip --modules node:assert,./dist/assert.js dist

The exit code is 1 if a file does not parse; then no file is changed. It is also
1 if a file cannot be stripped safely; then only that file is left unchanged.`;

export function runCommand(args: string[]): void {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { modules: { type: 'string', multiple: true }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(HELP);
  const [command, ...paths] = positionals;
  if (command !== 'strip' || paths.length === 0)
    throw new Error(`Give the command "strip" and a file or folder.\n\n${HELP}`);

  requirePeers('oxc-parser', 'magic-string');
  const tool = new ConfiguredTool(createStripTool, {
    modules: values.modules?.flatMap(splitModuleList),
  });
  const build = {};
  const { files, skipped } = findFiles(paths, tool, build);
  const changes = files.map((file) => {
    try {
      return planChange(file, tool, build);
    } catch (error) {
      // A syntax error already names its file.
      throw 'loc' in (error as Error) ? error : new Error(`${file}: ${(error as Error).message}`);
    }
  });

  replaceFiles(changes.flatMap((change) => change.writes));
  for (const line of tool.checkPathsOnce()) console.error(`warning ${line}`);
  for (const line of skipped) console.error(`skipped ${line}`);
  for (const { removed, warnings } of changes) {
    for (const line of removed) console.log(`removed ${line}`);
    for (const line of warnings) console.error(`warning ${line}`);
  }
  const changedCount = changes.filter((change) => change.writes.length > 0).length;
  console.log(`Changed ${changedCount} of ${changes.length} files.`);
  const unlisted = [...new Set(changes.flatMap((change) => change.unlisted))];
  if (changedCount === 0 && unlisted.length > 0) {
    console.log(
      `To remove the assertions of ${unlisted.join(' and ')}, add --modules ${unlisted.join()}`,
    );
  }
  const unsafe = files.filter((_file, index) => changes[index]?.isUnsafe);
  if (unsafe.length > 0) throw new Error(`Assertions remain in ${unsafe.join(', ')}.`);
}
