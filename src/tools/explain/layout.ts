// Lays out the fixed text of an explanation. This happens at build time; a failure adds the values.

interface Layout {
  readonly heading: string;
  /** For each part, the text of its row up to where the value goes. */
  readonly labels: string[];
}

const LONGEST_LABEL = 100;
const MOST_CALL_LINES = 5;
const LONGEST_CALL_LINE = 160;
const WIDEST_COLUMN = 40;
const INDENT = '    ';

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

/** How many cells of a terminal the text takes. */
function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  return letters.length + letters.filter((letter) => WIDE.test(letter)).length;
}

const cut = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest)}…` : text;

const removeLineBreaks = (source: string): string =>
  source.replace(/\s*\n\s*(\??\.(?!\.))?/g, (_gap, dot?: string) => dot ?? ' ');

export const oneLine = (source: string): string => cut(removeLineBreaks(source), LONGEST_LABEL);

export const isTooLongForLabel = (source: string): boolean =>
  removeLineBreaks(source).length > LONGEST_LABEL;

/** A long call keeps its first lines and its last. The stack trace leads to the rest. */
function quoteCall(call: string, indent: string): string[] {
  const lines = call
    .split(/\r?\n/)
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  if (lines.length > MOST_CALL_LINES) {
    lines.splice(MOST_CALL_LINES - 2, lines.length - MOST_CALL_LINES + 1, '  …');
  }
  return lines.map((line) => `  ${cut(line, LONGEST_CALL_LINE)}`);
}

/** `indent` is the indentation of the line on which the call starts. */
export function layOut(call: string, indent: string, parts: string[]): Layout {
  const lines = quoteCall(call, indent);
  const names = parts.map(oneLine);
  const column = Math.max(0, ...names.map(displayWidth).filter((width) => width <= WIDEST_COLUMN));
  const labels = names.map((name) => {
    const gap = column - displayWidth(name);
    // A long part has its value on the next line, in the same column as the others.
    return (
      INDENT + name + (gap >= 0 ? ' '.repeat(gap + 2) : `\n${INDENT}${' '.repeat(column + 2)}`)
    );
  });
  // A blank line follows a call of several lines, or the rows would look like part of it.
  return { heading: lines.join('\n') + (lines.length > 1 && parts.length > 0 ? '\n' : ''), labels };
}
