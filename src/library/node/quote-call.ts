// Node's `ok` quotes the source of its call in the message. Under `warn` and `observe`, that would be
// our wrapper's call, so this file reads the program's call from its source file.
import { formatFalsyMessage } from '../failure/falsy';
import { preview } from '../failure/preview';
import { joinLines } from '../language/lines';
import { tryOrUndefined } from '../language/values';

const MAX_CALL_LENGTH = 1000;
const TOKEN = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`|[()]/g;

/** A stack frame points at the `ok` of `assert.ok(x)`. This returns the text of the complete call. */
function readCallAt(source: string, line: number, column: number): string | undefined {
  const lines = source.split(/\r?\n/).slice(line - 1);
  const before = (lines[0] as string).slice(Math.max(0, column - 80), column - 1);
  const start = column - 1 - (/[\w$.]*$/.exec(before) as RegExpExecArray)[0].length;
  const text = joinLines(lines).slice(start, start + MAX_CALL_LENGTH);
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')' && --depth === 0) return text.slice(0, index + 1);
  }
  return undefined;
}

export type ReadFile = (path: string | URL, encoding: 'utf8') => string;

export function quoteCall(readFile: ReadFile, error: Error, frames: string): void {
  const { generatedMessage, actual } = error as { generatedMessage?: boolean; actual?: unknown };
  if (!generatedMessage) return;
  const [, path = '', line, column] = /^\n +at (?:.*? \()?(.*):(\d+):(\d+)/.exec(frames) ?? [];
  const call = tryOrUndefined(() =>
    readCallAt(
      readFile(path.startsWith('file:') ? new URL(path) : path, 'utf8'),
      Number(line),
      Number(column),
    ),
  );
  error.message = call ? formatFalsyMessage(`  ${call}`) : `${preview(actual)} == true`;
}
