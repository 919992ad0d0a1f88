// `assert-prime strip`, for a project that `tsc` alone builds.
import {
  accessSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compose, inputMapOf, withInlineMap } from '../source/maps';
import { parse, positionOf } from '../source/parse';
import { requirePeers } from '../source/peers';
import { stripFile } from '../strip/strip';

const HELP = `Usage: assert-prime strip [options] <files or folders>

Removes assertions in place, and keeps source maps right. In a folder it takes
the .js, .cjs, .mjs and .jsx files, outside node_modules. If any file does not
parse, nothing is written.

Options:
  --modules <names>  more modules whose assertions go, with commas between
  -h, --help         show this text`;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(path);
    return entry.isFile() && /\.(?:[cm]?js|jsx)$/.test(path) ? [path] : [];
  });
}

interface Change {
  readonly writes: [path: string, text: string][];
  readonly removed: string[];
  readonly warnings: string[];
}

function changeOf(filename: string, modules: string[]): Change {
  const code = readFileSync(filename, 'utf8');
  const [result, edits] = stripFile(code, { filename, modules });
  const removed = edits.map(({ start, end }) => {
    const text = code.slice(start, end).replace(/\s+/g, ' ');
    return `${filename}:${positionOf(code, start).line}: ${text}`;
  });
  const told = { removed, warnings: result.warnings.map(({ message }) => message) };
  if (!result.map) {
    parse(code, filename);
    return { writes: [], ...told };
  }
  const input = inputMapOf(code, filename);
  if (!input?.path) {
    return { writes: [[filename, input ? withInlineMap(result, filename) : result.code]], ...told };
  }
  const { file } = JSON.parse(input.text) as { file?: string };
  const map = JSON.stringify({ ...compose(result.map, input.text), file });
  return {
    writes: [
      [filename, result.code],
      [input.path, map],
    ],
    ...told,
  };
}

export function runCommand(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { modules: { type: 'string', multiple: true }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(HELP);
  const [command, ...paths] = positionals;
  if (command !== 'strip' || paths.length === 0)
    throw new Error(`Give the command "strip" and a file or folder.\n\n${HELP}`);

  requirePeers('oxc-parser', 'magic-string');
  const modules = (values.modules ?? [])
    .flatMap((list) => list.split(','))
    .map((name) => name.trim());
  const files = paths.flatMap((path) => (statSync(path).isDirectory() ? filesIn(path) : [path]));
  const changes = [...new Map(files.map((file) => [realpathSync(file), file])).values()].map(
    (file) => {
      try {
        return changeOf(file, modules);
      } catch (error) {
        throw 'loc' in (error as Error) ? error : new Error(`${file}: ${(error as Error).message}`);
      }
    },
  );

  const writes = changes.flatMap((change) => change.writes);
  for (const [path] of writes) accessSync(path, constants.W_OK);
  for (const [path, text] of writes) writeFileSync(path, text);
  for (const { removed, warnings } of changes) {
    for (const line of removed) console.log(`removed ${line}`);
    for (const line of warnings) console.error(`warning ${line}`);
  }
  console.log(
    `Changed ${changes.filter((change) => change.writes.length > 0).length} of ${changes.length} files.`,
  );
}
