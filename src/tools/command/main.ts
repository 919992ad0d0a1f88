// `assert-prime strip`, for a project that `tsc` alone builds.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compose, findInputMap, withInlineMap } from '../source/maps';
import { moduleNames } from '../source/options';
import { parse, positionOf } from '../source/parse';
import { requirePeers } from '../source/peers';
import { stripFile } from '../strip/strip';
import { findFiles } from './files';
import { replaceFiles, type FileWrite } from './replace';

const HELP = `Usage: assert-prime strip [options] <files or folders>

Removes assertions in place, and keeps source maps right. In a folder it takes
the .js, .cjs, .mjs and .jsx files, outside node_modules, and follows no
symbolic link. If any file does not parse, nothing is written.

Options:
  --modules <names>  more modules whose assertions go, with commas between
  -h, --help         show this text`;

interface Change {
  readonly writes: FileWrite[];
  readonly removed: string[];
  readonly warnings: string[];
}

function changeOf(filename: string, modules: string[]): Change {
  const bytes = readFileSync(filename);
  // Latin-1 has a letter for each byte, so the bytes of any other encoding come back as they were.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const code = bytes.toString(encoding);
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
  const input = findInputMap(code, filename);
  const text = input && !input.path ? withInlineMap(result, filename) : result.code;
  const writes: FileWrite[] = [[filename, Buffer.from(text, encoding)]];
  if (input?.path) {
    const { file } = JSON.parse(input.text) as { file?: string };
    writes.push([
      input.path,
      Buffer.from(JSON.stringify({ ...compose(result.map, input.text), file })),
    ]);
  }
  return { writes, ...told };
}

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
  const modules = (values.modules ?? [])
    .flatMap((list) => list.split(','))
    .map((name) => name.trim());
  const { files, skipped } = findFiles(paths, moduleNames(modules));
  const changes = files.map((file) => {
    try {
      return changeOf(file, modules);
    } catch (error) {
      throw 'loc' in (error as Error) ? error : new Error(`${file}: ${(error as Error).message}`);
    }
  });

  replaceFiles(changes.flatMap((change) => change.writes));
  for (const line of skipped) console.error(`skipped ${line}`);
  for (const { removed, warnings } of changes) {
    for (const line of removed) console.log(`removed ${line}`);
    for (const line of warnings) console.error(`warning ${line}`);
  }
  console.log(
    `Changed ${changes.filter((change) => change.writes.length > 0).length} of ${changes.length} files.`,
  );
}
